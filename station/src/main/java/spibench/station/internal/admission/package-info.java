/** Decides whether the line takes a unit, and which unit it is. */
@NullMarked
package spibench.station.internal.admission;

import org.jspecify.annotations.NullMarked;
