package spibench.bridge.internal.serprog;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.bridge.BridgeId;
import spibench.bridge.internal.SpecText;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * The keys of {@code serprog}, spelled as flashrom spells them.
 *
 * @param clockLimit from {@code spispeed=}
 * @param select from {@code cs=}
 */
public record SerprogSpec(Address address, Optional<Frequency> clockLimit, OptionalInt select) {
    private static final int DEFAULT_BAUD = 115_200;
    private static final int BOOT_LOADER_BAUD = 1200;
    private static final int FASTEST_BAUD = 100_000_000;

    /** A path may hold colons itself, as those under /dev/serial/by-path do; none of them ends in a bare number. */
    private static final Pattern PATH_AND_BAUD = Pattern.compile("(.+):([0-9]+)");

    private static final Pattern HOST_AND_PORT = Pattern.compile("\\[?([^\\[\\]\\s]+)]?:([^:\\]]+)");

    /** Where the board is. */
    public sealed interface Address permits Serial, Tcp {
        String kind();
    }

    /** A device's path, or a name such as COM3. */
    public record Serial(String path, int baud) implements Address {
        @Override
        public String kind() {
            return "serial port";
        }

        @Override
        public String toString() {
            return path;
        }
    }

    public record Tcp(String host, int port) implements Address {
        @Override
        public String kind() {
            return "TCP";
        }

        @Override
        public String toString() {
            return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
        }
    }

    public static SerprogSpec of(SpecText spec) {
        spec.allow("dev", "ip", "spispeed", "cs");
        Optional<String> device = spec.value("dev");
        Optional<String> ip = spec.value("ip");
        if (device.isPresent() == ip.isPresent()) {
            throw new InputException(
                    Message.of(
                            "serprog needs either dev= or ip=, as in serprog:dev=/dev/ttyACM0, serprog:dev=COM3:115200 or serprog:ip=HOST:PORT."));
        }
        return new SerprogSpec(
                device.isPresent() ? serial(device.get()) : tcp(ip.orElseThrow()),
                spec.value("spispeed").map(Frequency::parse),
                spec.value("cs").stream()
                        .mapToInt(text -> number(Message.of("chip select"), text, 0, 0xFF))
                        .findFirst());
    }

    public BridgeId id() {
        return new BridgeId("serprog", address.toString(), null);
    }

    private static Serial serial(String text) {
        Matcher form = PATH_AND_BAUD.matcher(text);
        if (!form.matches()) {
            return new Serial(text.replaceFirst(":$", ""), DEFAULT_BAUD);
        }
        int baud = number(Message.of("baud rate"), form.group(2), 1, FASTEST_BAUD);
        if (baud == BOOT_LOADER_BAUD) {
            throw new InputException(
                    Message.of(
                            "1200 baud starts the boot loader of a Pico or an Arduino. Use the firmware's rate, such as 115200."));
        }
        return new Serial(form.group(1), baud);
    }

    private static Tcp tcp(String text) {
        Matcher form = HOST_AND_PORT.matcher(text);
        if (!form.matches()) {
            throw new InputException(
                    Message.of("ip={text} is not HOST:PORT. serprog has no standard port, so give both.", text));
        }
        return new Tcp(form.group(1), number(Message.of("TCP port"), form.group(2), 1, 0xFFFF));
    }

    private static int number(Message what, String text, int least, int most) {
        int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
        if (value < least || value > most) {
            throw new InputException(Message.of(
                    "'{text}' is not a {what}. Give a number from {least} to {most}.", text, what, least, most));
        }
        return value;
    }
}
