/** Runs the packaged program and flashrom against the simulator, through real libusb. */
@NullMarked
package spibench.proof;

import org.jspecify.annotations.NullMarked;
