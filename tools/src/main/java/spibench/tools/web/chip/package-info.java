/** The routes of the Chip view. */
@NullMarked
package spibench.tools.web.chip;

import org.jspecify.annotations.NullMarked;
