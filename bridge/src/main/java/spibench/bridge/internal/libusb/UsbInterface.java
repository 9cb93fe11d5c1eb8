package spibench.bridge.internal.libusb;

/** An interface of a USB device, with its two bulk endpoints. */
record UsbInterface(int number, int outEndpoint, int inEndpoint) {
    static final UsbInterface CH341A = new UsbInterface(0, 0x02, 0x82);

    /** {@code port} is 0 for A and 1 for B. */
    static UsbInterface ftdi(int port) {
        return new UsbInterface(port, 0x02 + 2 * port, 0x81 + 2 * port);
    }
}
