package spibench.bridge.discovery;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.bridge.internal.SpecText;
import spibench.bridge.internal.scan.BridgeType;
import spibench.bridge.internal.scan.Candidate;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;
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

    /** flashrom's, and those on the chips. */
    private static final Map<String, String> OTHER_NAMES =
            Map.of("ch341a_spi", "ch341a", "ch347_spi", "ch347", "ch347t", "ch347", "ch347f", "ch347");

    private static final long FLASHROM_BASE_HERTZ = 60_000_000;
    private static final int FLASHROM_LARGEST_DIVISOR = 131_072;

    private enum Port {
        A,
        B
    }

    static UsbChoice of(SpecText spec) {
        BridgeType type = typeOf(spec);
        int port =
                Names.parse(Port.class, Message.of("port"), spec.value("port").orElse("A")) == Port.A ? 0 : 1;
        if (port >= type.ports()) {
            throw new InputException(Message.of("The {type} has only port A. Leave out port=.", Names.of(type)));
        }
        return new UsbChoice(
                type,
                spec.value("serial").orElse(null),
                spec.value("usb").orElse(null),
                port,
                spec.value("divisor")
                        .map(UsbChoice::clockOfDivisor)
                        .or(() -> spec.value("spispeed").map(Frequency::parse))
                        .orElse(null),
                spec.value("driver")
                        .map(text -> Names.parse(UsbDriver.Family.class, Message.of("driver"), text))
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
    Message describe() {
        Message kind = type == null ? Message.of("bridge") : Message.verbatim(Names.of(type));
        Message named = serial == null ? kind : Message.of("{bridge} with serial {serial}", kind, serial);
        return location == null ? named : Message.of("{bridge} at {location}", named, location);
    }

    private static BridgeType typeOf(SpecText spec) {
        spec.value("csgpiol").ifPresent(UsbChoice::refuseSelectKey);
        if (spec.name().equals("ft2232_spi")) {
            spec.allow("type", "serial", "usb", "port", "divisor", "driver");
            // flashrom's default type is the FT4232H.
            String type = spec.value("type").orElse("4232H");
            return named("ft" + type)
                    .orElseThrow(() -> new InputException(
                            Message.of("Unknown FTDI type '{type}'. Choose from: 232H, 2232H, 4232H.", type)));
        }
        BridgeType type =
                named(OTHER_NAMES.getOrDefault(spec.name(), spec.name())).orElseThrow(() -> unknown(spec.name()));
        if (type == BridgeType.CH347) {
            spec.allow("serial", "usb", "spispeed", "driver");
        } else {
            spec.allow("serial", "usb", "port", "driver");
        }
        return type;
    }

    /** flashrom's GPIOL0 to GPIOL3 are AD4 to AD7. */
    private static void refuseSelectKey(String gpiol) {
        String pin = gpiol.matches("[0-3]") ? "AD" + (4 + Integer.parseInt(gpiol)) : "AD4";
        throw new InputException(Message.of("csgpiol= is flashrom's way to put the chip select on one of AD4 to AD7.")
                .then("Leave it out, and move the line cs to {pin} in the wiring.", pin));
    }

    private static InputException unknown(String name) {
        if (name.equals("sim")) {
            return new InputException(Message.of("The simulator is not one of this computer's bridges.")
                    .then("Add the library spibench-sim, and get a bridge from spibench.sim.Simulator."));
        }
        String types = Stream.of(BridgeType.values()).map(Names::of).collect(Collectors.joining(", "));
        return new InputException(
                Message.of("Unknown programmer '{name}'.", name).then("Choose from: {types}, serprog.", types));
    }

    private static Optional<BridgeType> named(String name) {
        return Stream.of(BridgeType.values())
                .filter(type -> Names.of(type).equalsIgnoreCase(name))
                .findFirst();
    }

    private static Frequency clockOfDivisor(String text) {
        long divisor = Numbers.parse(text);
        if (divisor < 2 || divisor > FLASHROM_LARGEST_DIVISOR || divisor % 2 != 0) {
            throw new InputException(Message.of("divisor={divisor} is not an even number from 2 to 131072.", text)
                    .then("It is simpler to set the clock in hertz."));
        }
        return new Frequency((FLASHROM_BASE_HERTZ + divisor - 1) / divisor);
    }
}
