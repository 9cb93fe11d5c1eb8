package spibench.station.records;

import java.time.Instant;
import java.util.Optional;

/**
 * Which records are wanted. An empty part matches all.
 *
 * @param serial a unit's own, or one that a chip arrived with
 * @param until not included
 * @param after a record's {@code id}. The records then also end before the first attempt that is still in progress, so
 *     that a reader who goes on from the last one misses none.
 */
public record Filter(
        Optional<String> serial,
        Optional<String> lot,
        Optional<String> station,
        Optional<Instant> since,
        Optional<Instant> until,
        Optional<Long> after) {

    public static final Filter ALL =
            new Filter(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public Filter(
            Optional<String> serial,
            Optional<String> lot,
            Optional<String> station,
            Optional<Instant> since,
            Optional<Instant> until) {
        this(serial, lot, station, since, until, Optional.empty());
    }

    public static Filter ofSerial(String serial) {
        return new Filter(Optional.of(serial), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    public static Filter ofLot(String lot) {
        return new Filter(Optional.empty(), Optional.of(lot), Optional.empty(), Optional.empty(), Optional.empty());
    }
}
