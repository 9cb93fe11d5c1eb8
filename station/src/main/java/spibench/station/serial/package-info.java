/** Serials and a unit's other fields: where their values come from, and their bytes on a chip. */
@NullMarked
package spibench.station.serial;

import org.jspecify.annotations.NullMarked;
