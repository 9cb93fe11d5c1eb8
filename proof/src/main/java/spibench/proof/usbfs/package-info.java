/** Puts a simulated bridge behind real libusb on Linux, in real time, for any unmodified program. */
@NullMarked
package spibench.proof.usbfs;

import org.jspecify.annotations.NullMarked;
