package spibench.station;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import spibench.bridge.Bridge;
import spibench.bridge.Line;
import spibench.bridge.Waveform;
import spibench.bridge.Wiring;
import spibench.station.SocketView.State;

/** A socket's busy, pass and fail lamps, as far as they are wired. High is lit. */
final class Lamps {
    static final Lamps NONE = new Lamps(List.of(), waveform -> {});

    private static final Line BUSY = new Line("busy", Line.Role.LAMP);
    private static final Line PASS = new Line("pass", Line.Role.LAMP);
    private static final Line FAIL = new Line("fail", Line.Role.LAMP);

    private static final List<Line> ALL = List.of(BUSY, PASS, FAIL);

    private final List<Line> wired;
    private final Consumer<Waveform> port;

    private Lamps(List<Line> wired, Consumer<Waveform> port) {
        this.wired = wired;
        this.port = port;
    }

    static Lamps on(Bridge bridge, Wiring wiring) {
        List<Line> wired = ALL.stream()
                .filter(lamp ->
                        !wiring.pins().getOrDefault(lamp.name(), Wiring.NONE).equals(Wiring.NONE))
                .toList();
        return wired.isEmpty() ? NONE : new Lamps(wired, bridge.lines(wired, part(wiring, true))::play);
    }

    /** The pins that are left for the unit. */
    static Wiring withoutLamps(Wiring wiring) {
        return part(wiring, false);
    }

    private static Wiring part(Wiring wiring, boolean lamps) {
        Map<String, String> pins = new HashMap<>(wiring.pins());
        pins.keySet().removeIf(name -> ALL.stream().anyMatch(lamp -> lamp.name().equals(name)) != lamps);
        return new Wiring(pins);
    }

    void show(SocketView view) {
        if (view.state() == State.BUSY) {
            light(Set.of(BUSY));
        } else if (view.state() == State.PASS || view.state() == State.RECHECKED) {
            light(Set.of(PASS));
        } else {
            light(view.cause() == null ? Set.of() : Set.of(FAIL));
        }
    }

    void switchOff() {
        light(Set.of());
    }

    private void light(Set<Line> lit) {
        Waveform levels = new Waveform();
        wired.forEach(lamp -> levels.drive(lamp, lit.contains(lamp)));
        port.accept(levels);
    }
}
