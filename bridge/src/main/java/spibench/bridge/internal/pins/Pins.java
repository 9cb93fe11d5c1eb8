package spibench.bridge.internal.pins;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import spibench.bridge.Line;
import spibench.bridge.Wiring;
import spibench.core.InputException;
import spibench.core.Message;

/** Who owns each pin of one bridge, and a shadow of the port, since a bridge sets all its pins at once. */
public final class Pins {
    public static final String SPI_SELECT = "cs";

    /** Apart from a display's {@code cs}, which may be in use beside it. */
    public static final String SPI_SELECT_OWNER = "flash cs";

    private final PinLayout layout;
    private final Map<Integer, String> owners = new HashMap<>();
    private int linePins;
    private int levels;
    private int outputs;

    public Pins(PinLayout layout) {
        this.layout = layout;
    }

    public PinLayout layout() {
        return layout;
    }

    /** One bit a pin; 1 is high. */
    public int levels() {
        return levels;
    }

    /** One bit a pin; 1 is driven. */
    public int outputs() {
        return outputs;
    }

    public void drive(int pin, boolean high) {
        outputs |= 1 << pin;
        levels = high ? levels | 1 << pin : levels & ~(1 << pin);
    }

    public void release(int pin) {
        outputs &= ~(1 << pin);
    }

    /** Drives a pin that nobody owns; a later owner may still take it. */
    public void park(int pin, boolean high) {
        if (!owners.containsKey(pin)) {
            drive(pin, high);
        }
    }

    public boolean carriesLine(int pin) {
        return (linePins & 1 << pin) != 0;
    }

    /** Lets go of everything but the lines, so that a board's own controller can use its flash again. */
    public void releaseAllButLines() {
        outputs &= linePins;
    }

    /** Takes the SPI pins, idles them for mode 0, and returns the pin of chip select. */
    public int claimSpi(SpiPinout spi, Wiring wiring) {
        checkNames(wiring, List.of(SPI_SELECT));

        int select = pinOf(new Line(SPI_SELECT, Line.Role.SELECT), spi.select(), wiring)
                .orElseThrow();
        claim(spi.clock(), "sck");
        claim(spi.mosi(), "mosi");
        claim(spi.miso(), "miso");
        claim(select, SPI_SELECT_OWNER);
        park(spi.select(), true);
        drive(spi.clock(), false);
        drive(spi.mosi(), true);
        release(spi.miso());
        drive(select, true);
        return select;
    }

    /** Takes the pins of these lines and idles them. Lines that are not wired are left out of the result. */
    public Map<Line, Integer> claimLines(List<Line> lines, Wiring wiring) {
        checkNames(wiring, lines.stream().map(Line::name).toList());
        Map<Line, Integer> assigned = new LinkedHashMap<>();
        for (Line line : lines) {
            pinOf(line, layout.defaults().get(line.role()), wiring).ifPresent(pin -> assigned.put(line, pin));
        }
        assigned.forEach((line, pin) -> claim(pin, line.name()));
        assigned.forEach((line, pin) -> {
            linePins |= 1 << pin;
            if (line.role() == Line.Role.SENSE) {
                release(pin);
            } else {
                drive(pin, line.role() != Line.Role.LAMP);
            }
        });
        return assigned;
    }

    private OptionalInt pinOf(Line line, @Nullable Integer usual, Wiring wiring) {
        String name = wiring.pins().get(line.name());
        if (name == null) {
            return usual == null ? OptionalInt.empty() : OptionalInt.of(usual);
        }
        if (name.equals(Wiring.NONE)) {
            if (!line.role().optional()) {
                throw new InputException(Message.of("The line '{line}' is needed. Give it a pin.", line.name()));
            }
            return OptionalInt.empty();
        }
        int pin = layout.number(name);
        if (pin >= layout.outputs() && line.role() != Line.Role.SENSE) {
            throw new InputException(Message.of(
                    "{pin} is only an input, so it cannot carry '{line}'. Use a pin up to {last}.",
                    name,
                    line.name(),
                    layout.names().get(layout.outputs() - 1)));
        }
        return OptionalInt.of(pin);
    }

    /** Reserves a pin, and leaves its level alone. */
    public void claim(int pin, String owner) {
        String earlier = owners.putIfAbsent(pin, owner);
        if (earlier != null && !earlier.equals(owner)) {
            throw new InputException(Message.of(
                            "'{first}' and '{second}' are both on {pin}.",
                            earlier,
                            owner,
                            layout.names().get(pin))
                    .then("Move one of them, or drop an optional one with 'none'."));
        }
    }

    /** Refuses a wiring that moves any other line. */
    public static void checkNames(Wiring wiring, List<String> known) {
        for (String name : wiring.pins().keySet()) {
            if (!known.contains(name)) {
                throw new InputException(Message.of(
                        "There is no line '{line}' to move here. Choose from: {lines}.",
                        name,
                        String.join(", ", known)));
            }
        }
    }
}
