package spibench.station;

import spibench.station.records.UnitRecord;

/** Something that happened at a station. Progress is no event: it is in the {@link Snapshot}. */
public sealed interface Event {
    /** A socket entered another state. */
    record SocketChanged(SocketView socket) implements Event {}

    /** An attempt ended. If it is a pass, its record is on the disk. */
    record UnitFinished(UnitRecord unit) implements Event {}
}
