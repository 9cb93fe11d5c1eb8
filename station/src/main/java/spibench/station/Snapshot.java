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
 * @param givenSerial a scanned serial that waits for its unit
 */
public record Snapshot(
        Stage stage,
        Shift shift,
        Duration elapsed,
        List<SocketView> sockets,
        Totals totals,
        List<UnitRecord> recent,
        Optional<SpibenchException> failure,
        Optional<String> givenSerial) {
    /** How far the run has come. */
    public enum Stage {
        RUNNING,
        /** It waits for its database, and goes on by itself. */
        PAUSED,
        /** It takes no more units, but still has some in hand. */
        STOPPING,
        STOPPED
    }

    /** A station that has not run yet. */
    public static Snapshot beforeStart(Shift shift) {
        return new Snapshot(
                Stage.STOPPED,
                shift,
                Duration.ZERO,
                List.of(),
                Totals.NONE,
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    /** The same, with this failure unless it has one. */
    public Snapshot orFailing(SpibenchException reason) {
        return new Snapshot(
                stage, shift, elapsed, sockets, totals, recent, failure.or(() -> Optional.of(reason)), givenSerial);
    }
}
