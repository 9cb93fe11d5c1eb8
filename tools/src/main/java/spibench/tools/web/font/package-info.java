/** The routes of the Fonts view. */
@NullMarked
package spibench.tools.web.font;

import org.jspecify.annotations.NullMarked;
