/** What is done to one chip or display in a socket. */
@NullMarked
package spibench.station.internal.unit;

import org.jspecify.annotations.NullMarked;
