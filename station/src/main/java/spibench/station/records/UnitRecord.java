package spibench.station.records;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One attempt on one unit.
 *
 * @param time when it began
 * @param serial the text written, or a binary counter in decimal; null if the unit was given none
 * @param cause a stable code such as {@code verify-failed}; null for a pass
 * @param detail the cause in words, and anything else worth knowing about the unit
 * @param durations null if the station did not live to finish the record
 */
public record UnitRecord(
        long id,
        Instant time,
        String station,
        String socket,
        String bridge,
        String operator,
        String lot,
        String recipe,
        String recipeSha256,
        String part,
        List<String> imageSha256,
        @Nullable String serial,
        Kind kind,
        Result result,
        @Nullable String cause,
        String detail,
        @Nullable Durations durations) {

    /** How it ended. */
    public enum Result {
        PASS,
        FAIL,
        INTERRUPTED
    }

    /** Whether the unit had been on the line before, as told by its serial. */
    public enum Kind {
        NEW,
        /** It had never passed. */
        RETRY,
        /** It had passed with other images. */
        REWORK,
        /** It had passed with these images. */
        RECHECK
    }

    /** The whole attempt and its phases. {@code check} is the recipe's checks, or a display's test. */
    public record Durations(
            Duration total, Duration check, Duration compare, Duration erase, Duration program, Duration verify) {
        /** In the order of the components. */
        public List<Duration> all() {
            return List.of(total, check, compare, erase, program, verify);
        }
    }

    /** Whether this only confirms an earlier pass, and so is no unit of its own. */
    public boolean confirmsPass() {
        return kind == Kind.RECHECK && result == Result.PASS;
    }
}
