/** The {@code station} commands. */
@NullMarked
package spibench.tools.station;

import org.jspecify.annotations.NullMarked;
