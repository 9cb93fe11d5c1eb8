/** Real USB, through usb4java. */
@NullMarked
package spibench.bridge.internal.libusb;

import org.jspecify.annotations.NullMarked;
