/** The {@code station} commands, and the parts of a line that the web page shares with them. */
@NullMarked
package spibench.tools.cli.station;

import org.jspecify.annotations.NullMarked;
