/** The {@code font} commands. */
@NullMarked
package spibench.tools.font;

import org.jspecify.annotations.NullMarked;
