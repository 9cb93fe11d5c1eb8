/** Finds the font tables in a dump or a chip, and saves them as a map. */
@NullMarked
package spibench.tools.usecase.scan;

import org.jspecify.annotations.NullMarked;
