package spibench.bridge.internal.usb;

/** An interface of a USB device, with its two bulk endpoints. */
public record UsbInterface(int number, int outEndpoint, int inEndpoint) {}
