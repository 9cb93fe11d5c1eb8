/** Runs a production line: a thread for each socket, one recipe, and a record of every attempt. */
@NullMarked
package spibench.station;

import org.jspecify.annotations.NullMarked;
