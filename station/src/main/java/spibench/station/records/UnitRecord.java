package spibench.station.records;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One attempt on one unit.
 *
 * @param time when it began
 * @param serial the text written, or a binary counter in decimal; null if the unit was given none
 * @param cause a stable code such as {@code verify-failed}; null for a pass
 * @param detail the cause in words, and anything else worth knowing about the unit
 * @param durations null if the station did not live to finish the record
 * @param localTime {@code time} on the station's clock, as {@code 2026-03-01T06:00:00+08:00}
 * @param checksum the recipe's; null in records of the first release
 * @param chipUid the factory's unique ID in hex; null if the chip has none
 * @param carriedSerial a serial that the chip arrived with and that was not accepted as its own
 * @param fields the values of the recipe's other fields, by name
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
        @Nullable Durations durations,
        String localTime,
        @Nullable String checksum,
        @Nullable String chipUid,
        @Nullable String carriedSerial,
        Map<String, String> fields) {

    private static final DateTimeFormatter LOCAL_TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);

    /** How it ended. */
    public enum Result {
        PASS,
        FAIL,
        INTERRUPTED
    }

    /** Whether the unit had been on the line before, as told by its serial. */
    public enum Kind {
        NEW,
        /** It had never passed, or its last attempt with these contents did not. */
        RETRY,
        /** It had passed with other contents. */
        REWORK,
        /** Its last attempt passed, with these contents. */
        RECHECK,
        /** A run that only verifies looked at it. */
        INSPECTION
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

    /** A time as {@link #localTime} gives it. */
    public static String spell(OffsetDateTime time) {
        return LOCAL_TIME.format(time);
    }
}
