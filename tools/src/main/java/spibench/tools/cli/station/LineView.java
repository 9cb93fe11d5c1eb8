package spibench.tools.cli.station;

import spibench.station.Event;
import spibench.station.Snapshot;

/** Shows a running line. */
interface LineView {
    /** Called on the sockets' threads, one at a time. */
    void hear(Event event);

    /** Called several times a second, and once at the end. */
    default void draw(Snapshot now) {}
}
