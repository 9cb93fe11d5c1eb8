package spibench.proof.usbfs;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import spibench.sim.SimBridge;

/**
 * What a bridge tells the kernel about itself.
 *
 * @param strings the manufacturer, the product and the serial number, or nothing
 * @param driver the kernel driver that binds to it, or nothing
 */
record UsbIdentity(
        int vendor, int product, int release, boolean highSpeed, int inEndpoint, List<String> strings, String driver) {
    static final String NODE = "/dev/bus/usb/001/002";

    private static final int OUT_ENDPOINT = 0x02;
    private static final int STRING_DESCRIPTOR = 3;
    private static final int US_ENGLISH = 0x0409;

    static UsbIdentity of(SimBridge kind) {
        return switch (kind) {
            case FT232H ->
                new UsbIdentity(
                        0x0403, 0x6014, 0x0900, true, 0x81, List.of("FTDI", "Single RS232-HS", "SIM00001"), "ftdi_sio");
            case CH341A -> new UsbIdentity(0x1A86, 0x5512, 0x0304, false, 0x82, List.of(), "");
        };
    }

    /** The device at port 1-1, in the format of {@code umockdev-record}. */
    String sysfs() {
        return """
                P: /devices/usb1/1-1
                N: %s
                E: SUBSYSTEM=usb
                E: DEVTYPE=usb_device
                E: DEVNAME=%s
                A: busnum=1
                A: devnum=2
                A: speed=%d
                A: bConfigurationValue=1
                H: descriptors=%s
                """.formatted(NODE.substring("/dev/".length()), NODE, highSpeed ? 480 : 12, descriptors());
    }

    /** The answer to GET_DESCRIPTOR with this wValue. libusb takes all but the strings from sysfs. */
    Optional<byte[]> descriptor(int value) {
        int index = value & 0xFF;
        if (value >> Byte.SIZE != STRING_DESCRIPTOR || strings.isEmpty() || index > strings.size()) {
            return Optional.empty();
        }
        String text = index == 0 ? Character.toString(US_ENGLISH) : strings.get(index - 1);
        byte[] units = text.getBytes(StandardCharsets.UTF_16LE);
        return Optional.of(ByteBuffer.allocate(2 + units.length)
                .put((byte) (2 + units.length))
                .put((byte) STRING_DESCRIPTOR)
                .put(units)
                .array());
    }

    /** USB 2.0, 9.6: the device, its one configuration, its one interface and two bulk endpoints. */
    private String descriptors() {
        String device = "1201" + word(highSpeed ? 0x0200 : 0x0110) + "000000" + (highSpeed ? "40" : "08") + word(vendor)
                + word(product) + word(release) + (strings.isEmpty() ? "000000" : "010203") + "01";
        return device + "090220000101008032" + "0904000002FFFFFF00" + endpoint(inEndpoint) + endpoint(OUT_ENDPOINT);
    }

    private String endpoint(int address) {
        return "0705%02X02%s00".formatted(address, word(highSpeed ? 512 : 32));
    }

    private static String word(int value) {
        return "%02X%02X".formatted(value & 0xFF, value >> Byte.SIZE);
    }
}
