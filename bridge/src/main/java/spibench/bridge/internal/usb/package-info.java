/** The USB endpoints under a bridge: the seam where real libusb and the simulator are exchanged. */
@NullMarked
package spibench.bridge.internal.usb;

import org.jspecify.annotations.NullMarked;
