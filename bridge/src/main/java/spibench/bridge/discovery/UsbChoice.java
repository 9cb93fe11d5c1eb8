package spibench.bridge.discovery;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.bridge.internal.SpecText;
import spibench.bridge.internal.scan.BridgeType;
import spibench.bridge.internal.scan.Candidate;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Names;
import spibench.core.Numbers;

/** Which USB bridge the user means. A null part matches any. */
record UsbChoice(
        @Nullable BridgeType type,
        @Nullable String serial,
        @Nullable String location,
        int port,
        @Nullable Frequency clockLimit,
        UsbDriver.@Nullable Family driver) {
    static final UsbChoice ANY = new UsbChoice(null, null, null, 0, null, null);

    private static final long FLASHROM_BASE_HERTZ = 60_000_000;
    private static final int FLASHROM_LARGEST_DIVISOR = 131_072;

    private enum Port {
        A,
        B
    }

    static UsbChoice of(SpecText spec) {
        BridgeType type = typeOf(spec);
        int port = Names.parse(Port.class, "port", spec.value("port").orElse("A")) == Port.A ? 0 : 1;
        if (port >= type.ports()) {
            throw new InputException("The " + Names.of(type) + " has only port A. Leave out port=.");
        }
        return new UsbChoice(
                type,
                spec.value("serial").orElse(null),
                spec.value("usb").orElse(null),
                port,
                spec.value("divisor").map(UsbChoice::clockOfDivisor).orElse(null),
                spec.value("driver")
                        .map(text -> Names.parse(UsbDriver.Family.class, "driver", text))
                        .orElse(null));
    }

    List<BridgeType> types() {
        return type == null ? List.of(BridgeType.values()) : List.of(type);
    }

    boolean matches(Candidate candidate) {
        return matchesPlace(candidate) && (serial == null || candidate.serial().equals(Optional.of(serial)));
    }

    /** Whether all but the serial number matches. */
    boolean matchesPlace(Candidate candidate) {
        return types().contains(candidate.type()) && (location == null || location.equals(candidate.location()));
    }

    /** As in "No ft232h with serial A1". */
    String describe() {
        return (type == null ? "bridge" : Names.of(type))
                + (serial == null ? "" : " with serial " + serial)
                + (location == null ? "" : " at " + location);
    }

    private static BridgeType typeOf(SpecText spec) {
        if (spec.name().equals("ft2232_spi")) {
            spec.allow("type", "serial", "usb", "port", "divisor", "driver");
            // flashrom's default type is the FT4232H.
            String type = spec.value("type").orElse("4232H");
            return named("ft" + type)
                    .orElseThrow(() ->
                            new InputException("Unknown FTDI type '" + type + "'. Choose from: 232H, 2232H, 4232H."));
        }
        BridgeType type = named(spec.name().equals("ch341a_spi") ? "ch341a" : spec.name())
                .orElseThrow(() -> new InputException("Unknown programmer '" + spec.name()
                        + "'. Choose from: ft232h, ft2232h, ft4232h, ch341a, serprog, sim."));
        spec.allow("serial", "usb", "port", "driver");
        return type;
    }

    private static Optional<BridgeType> named(String name) {
        return Stream.of(BridgeType.values())
                .filter(type -> Names.of(type).equalsIgnoreCase(name))
                .findFirst();
    }

    private static Frequency clockOfDivisor(String text) {
        long divisor = Numbers.parse(text);
        if (divisor < 2 || divisor > FLASHROM_LARGEST_DIVISOR || divisor % 2 != 0) {
            throw new InputException(
                    "divisor=" + text + " is not an even number from 2 to 131072. --clock is the simpler way.");
        }
        return new Frequency((FLASHROM_BASE_HERTZ + divisor - 1) / divisor);
    }
}
