/** The {@code station} commands, and the parts of a line that the web page shares with them. */
@NullMarked
package spibench.tools.station;

import org.jspecify.annotations.NullMarked;
