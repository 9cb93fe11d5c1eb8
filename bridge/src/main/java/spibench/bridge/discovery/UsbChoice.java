package spibench.bridge.discovery;

import java.util.Optional;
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
        @Nullable Frequency clockLimit) {
    static final UsbChoice ANY = new UsbChoice(null, null, null, 0, null);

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
                spec.value("divisor").map(UsbChoice::clockOfDivisor).orElse(null));
    }

    boolean matches(Candidate candidate) {
        return (type == null || type == candidate.type())
                && (location == null || location.equals(candidate.location()))
                && (serial == null || candidate.serial().equals(Optional.of(serial)));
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
            return Names.parse(
                    BridgeType.class, "FTDI type", "ft" + spec.value("type").orElse("4232H"));
        }
        String name = spec.name().equals("ch341a_spi") ? "ch341a" : spec.name();
        for (BridgeType type : BridgeType.values()) {
            if (Names.of(type).equals(name)) {
                spec.allow("serial", "usb", "port", "driver");
                return type;
            }
        }
        throw new InputException("Unknown programmer '" + spec.name()
                + "'. Choose from: ft232h, ft2232h, ft4232h, ch341a, serprog, sim.");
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
