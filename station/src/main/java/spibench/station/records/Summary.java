package spibench.station.records;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a set of records comes to.
 *
 * @param totals of all but inspections. A unit counts as passed once, and only if its last attempt passed.
 * @param firstAttempts the totals of units that were new to the line, whose yield is the first-pass yield
 * @param unitsPerHour good units for each hour in which any run was between its first unit and its last
 * @param causes of failures, the most frequent first
 * @param sockets their attempts, inspections included
 */
public record Summary(
        Totals totals,
        Totals firstAttempts,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable Double unitsPerHour,
        List<CauseCount> causes,
        List<SocketCount> sockets,
        Totals inspections) {
    /** How many attempts failed for one cause. */
    public record CauseCount(String cause, long count) {}

    /** One socket's totals. It is {@code suspect} if it fails more often than chance and the other sockets explain. */
    public record SocketCount(String station, String socket, Totals totals, boolean suspect, List<CauseCount> causes) {}
}
