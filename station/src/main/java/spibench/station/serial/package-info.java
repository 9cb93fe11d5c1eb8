/** Serial numbers: the order in which they come, and their bytes on a chip. */
@NullMarked
package spibench.station.serial;

import org.jspecify.annotations.NullMarked;
