package spibench.tools.cli.station;

import java.time.Instant;
import spibench.station.Event;
import spibench.station.Snapshot;

/** Shows a running line. An {@link OutputQueue} calls it, on one thread. */
interface LineView {
    void hear(Event event, Instant time);

    /** Called several times a second, and once at the end. */
    default void draw(Snapshot now) {}
}
