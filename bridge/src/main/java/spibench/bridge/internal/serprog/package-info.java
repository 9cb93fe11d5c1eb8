/** A client of flashrom's serial flasher protocol, version 1, over a serial port or TCP. */
@NullMarked
package spibench.bridge.internal.serprog;

import org.jspecify.annotations.NullMarked;
