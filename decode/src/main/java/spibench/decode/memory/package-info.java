/** Decodes the traffic of SPI flash and font ROMs. */
@NullMarked
package spibench.decode.memory;

import org.jspecify.annotations.NullMarked;
