package spibench.station.recipe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.bridge.Bridge;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.Wiring;

/** The lines of a socket that do not go to its unit. None has a default pin. */
public final class SparePins {
    public static final Line BUSY = new Line("busy", Line.Role.LAMP);
    public static final Line PASS = new Line("pass", Line.Role.LAMP);
    public static final Line FAIL = new Line("fail", Line.Role.LAMP);
    public static final Line SEATED = new Line("seated", Line.Role.SENSE);
    public static final Line GOOD = new Line("good", Line.Role.SENSE);
    public static final Line BAD = new Line("bad", Line.Role.SENSE);

    public static final List<Line> LAMPS = List.of(BUSY, PASS, FAIL);
    public static final List<Line> SWITCHES = List.of(SEATED, GOOD, BAD);

    private SparePins() {}

    static Stream<String> names() {
        return Stream.concat(LAMPS.stream(), SWITCHES.stream()).map(Line::name);
    }

    /** Those of these lines that have a pin, on a port of their own. */
    public static Optional<LinePort> open(Bridge bridge, List<Line> lines, Wiring wiring) {
        List<Line> wired = lines.stream().filter(line -> isWired(line, wiring)).toList();
        Map<String, String> pins = new HashMap<>(wiring.pins());
        pins.keySet().retainAll(wired.stream().map(Line::name).toList());
        return wired.isEmpty() ? Optional.empty() : Optional.of(bridge.lines(wired, new Wiring(pins)));
    }

    /** The pins that are left for the unit. */
    public static Wiring ofUnit(Wiring wiring) {
        Map<String, String> pins = new HashMap<>(wiring.pins());
        names().forEach(pins::remove);
        return new Wiring(pins);
    }

    private static boolean isWired(Line line, Wiring wiring) {
        return !wiring.pins().getOrDefault(line.name(), Wiring.NONE).equals(Wiring.NONE);
    }
}
