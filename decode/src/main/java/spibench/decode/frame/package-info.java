/** From channels to frames: which channel is which line, and the bits between two edges of chip select. */
@NullMarked
package spibench.decode.frame;

import org.jspecify.annotations.NullMarked;
