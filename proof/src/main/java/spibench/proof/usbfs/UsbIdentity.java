package spibench.proof.usbfs;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.sim.SimBridge;

/**
 * What a bridge tells the kernel about itself.
 *
 * @param strings the manufacturer, the product and the serial number, or nothing
 */
record UsbIdentity(int vendor, int product, int release, boolean highSpeed, Bulk bulk, List<String> strings) {
    private static final int FTDI = 0x0403;
    private static final int WCH = 0x1A86;
    private static final int STRING_DESCRIPTOR = 3;
    private static final int US_ENGLISH = 0x0409;

    /** The last of its interfaces, which carries the data. */
    record Bulk(int number, int outEndpoint, int inEndpoint) {}

    /** {@code port} counts from 1, and gives an FT232H a serial number of its own. */
    static UsbIdentity of(SimBridge kind, int product, int port) {
        return switch (kind) {
            case FT232H ->
                new UsbIdentity(
                        FTDI,
                        product,
                        0x0900,
                        true,
                        new Bulk(0, 0x02, 0x81),
                        List.of("FTDI", "Single RS232-HS", "SIM%05d".formatted(port)));
            case CH341A -> new UsbIdentity(WCH, product, 0x0304, false, new Bulk(0, 0x02, 0x82), List.of());
            case CH347 ->
                new UsbIdentity(
                        WCH,
                        product,
                        0x0140,
                        true,
                        new Bulk(product == 0x55DE ? 4 : 2, 0x06, 0x86),
                        List.of("wch.cn", "UART+SPI+I2C", "0123456789"));
        };
    }

    /** The variable that tells {@code adapter.c} of the device at this port. The kernel has a serial driver for FTDI's. */
    Map.Entry<String, String> variable(int port, String socket) {
        return Map.entry(
                "USBFS_" + addressAt(port),
                "%s %d %d %d %d"
                        .formatted(
                                socket, bulk.number(), bulk.outEndpoint(), bulk.inEndpoint(), vendor == FTDI ? 1 : 0));
    }

    /** The device at this port of bus 1, in the format of {@code umockdev-record}. */
    String sysfs(int port) {
        return """
                P: /devices/usb1/1-%1$d
                N: bus/usb/001/%2$03d
                E: SUBSYSTEM=usb
                E: DEVTYPE=usb_device
                E: DEVNAME=/dev/bus/usb/001/%2$03d
                A: busnum=1
                A: devnum=%2$d
                A: speed=%3$d
                A: bConfigurationValue=1
                H: descriptors=%4$s

                """.formatted(port, addressAt(port), highSpeed ? 480 : 12, descriptors());
    }

    /** Address 1 is the root hub's. */
    private static int addressAt(int port) {
        return port + 1;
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

    /** USB 2.0, 9.6: the device, its one configuration, any serial interfaces, and one with two bulk endpoints. */
    private String descriptors() {
        String device = "1201" + word(highSpeed ? 0x0200 : 0x0110) + "000000" + (highSpeed ? "40" : "08") + word(vendor)
                + word(product) + word(release) + (strings.isEmpty() ? "000000" : "010203") + "01";
        String interfaces = IntStream.range(0, bulk.number())
                        .mapToObj(number -> "0904%02X00000A000000".formatted(number))
                        .collect(Collectors.joining())
                + "0904%02X0002FFFFFF00".formatted(bulk.number())
                + endpoint(bulk.inEndpoint())
                + endpoint(bulk.outEndpoint());
        return device
                + "0902%s%02X01008032".formatted(word(9 + interfaces.length() / 2), bulk.number() + 1)
                + interfaces;
    }

    private String endpoint(int address) {
        return "0705%02X02%s00".formatted(address, word(highSpeed ? 512 : 32));
    }

    private static String word(int value) {
        return "%02X%02X".formatted(value & 0xFF, value >> Byte.SIZE);
    }
}
