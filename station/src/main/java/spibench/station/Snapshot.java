package spibench.station;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import spibench.core.SpibenchException;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;

/**
 * A station at one moment.
 *
 * @param totals of this run
 * @param recent the latest attempts, newest first
 * @param failure what stopped the station, unless that was a request or its count
 */
public record Snapshot(
        Stage stage,
        Shift shift,
        Duration elapsed,
        List<SocketView> sockets,
        Totals totals,
        List<UnitRecord> recent,
        Optional<SpibenchException> failure) {
    /** How far the run has come. */
    public enum Stage {
        RUNNING,
        /** It takes no more units, but still has some in hand. */
        STOPPING,
        STOPPED
    }

    /** A station that has not run yet. */
    public static Snapshot beforeStart(Shift shift) {
        return new Snapshot(Stage.STOPPED, shift, Duration.ZERO, List.of(), Totals.NONE, List.of(), Optional.empty());
    }
}
