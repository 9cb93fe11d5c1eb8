package spibench.station;

import java.util.Optional;
import java.util.Set;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.Waveform;
import spibench.station.recipe.SparePins;

/** A socket's busy, pass and fail lamps, as far as they are wired. High is lit. */
record Lamps(Optional<LinePort> port) {
    static final Lamps NONE = new Lamps(Optional.empty());

    void show(SocketView view) {
        light(
                switch (view.state()) {
                    case BUSY -> Set.of(SparePins.BUSY);
                    case PASS -> Set.of(SparePins.PASS);
                    // Never the pass lamp: a supposedly new chip that shows this is a copy.
                    case RECHECKED -> Set.of(SparePins.BUSY, SparePins.FAIL);
                    default -> view.cause() == null ? Set.of() : Set.of(SparePins.FAIL);
                });
    }

    void switchOff() {
        light(Set.of());
    }

    private void light(Set<Line> lit) {
        port.ifPresent(lamps -> {
            Waveform levels = new Waveform();
            SparePins.LAMPS.stream().filter(lamps::isWired).forEach(lamp -> levels.drive(lamp, lit.contains(lamp)));
            lamps.play(levels);
        });
    }
}
