package spibench.station.records;

import java.time.Instant;
import java.util.Optional;

/** Which records are wanted. An empty part matches all; {@code until} is not included. */
public record Filter(
        Optional<String> serial,
        Optional<String> lot,
        Optional<String> station,
        Optional<Instant> since,
        Optional<Instant> until) {
    public static final Filter ALL =
            new Filter(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
}
