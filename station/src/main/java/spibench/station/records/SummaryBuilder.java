package spibench.station.records;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import spibench.station.records.Summary.CauseCount;
import spibench.station.records.Summary.SocketCount;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;

/** Adds groups of attempts up to a {@link Summary}. */
final class SummaryBuilder {
    private static final int LEAST_FAILURES = 3;
    private static final double LEAST_DEVIATIONS = 3;
    private static final double LEAST_RATIO = 1.5;

    private final Counts all = new Counts();
    private final Map<Seat, Counts> seats = new TreeMap<>(Comparator.comparing(Seat::station)
            .thenComparingInt(seat -> seat.socket().length())
            .thenComparing(Seat::socket));
    private final Map<Long, Span> runs = new HashMap<>();
    private Totals made = Totals.NONE;
    private Totals firstAttempts = Totals.NONE;
    private Totals inspections = Totals.NONE;

    private record Seat(String station, String socket) {}

    private record Span(Instant from, Instant to) {
        Span with(Span other) {
            return new Span(Collections.min(List.of(from, other.from)), Collections.max(List.of(to, other.to)));
        }
    }

    private static final class Counts {
        private final Map<String, Long> failures = new TreeMap<>();
        private Totals totals = Totals.NONE;

        void add(Kind kind, Result result, @Nullable String cause, long count) {
            totals = totals.plus(kind, result, count);
            if (result == Result.FAIL) {
                failures.merge(String.valueOf(cause), count, Long::sum);
            }
        }

        List<CauseCount> causes() {
            return failures.entrySet().stream()
                    .map(entry -> new CauseCount(entry.getKey(), entry.getValue()))
                    .sorted(Comparator.comparingLong(CauseCount::count).reversed())
                    .toList();
        }
    }

    void count(String station, String socket, Kind kind, Result result, @Nullable String cause, long count) {
        all.add(kind, result, cause, count);
        seats.computeIfAbsent(new Seat(station, socket), seat -> new Counts()).add(kind, result, cause, count);
        if (kind == Kind.INSPECTION) {
            inspections = inspections.plus(kind, result, count);
        } else {
            made = made.plus(kind, result, count);
        }
        if (kind == Kind.NEW) {
            firstAttempts = firstAttempts.plus(kind, result, count);
        }
    }

    void worked(long run, Instant from, Instant to) {
        runs.merge(run, new Span(from, to), Span::with);
    }

    /** @param undonePasses how many of the passes were of a unit that is counted already, or has failed since */
    Summary summary(long undonePasses) {
        Totals totals = made.lessPassed(undonePasses);
        Optional<Span> whole = runs.values().stream().reduce(Span::with);
        double hours = (double) workingTime().toMillis() / Duration.ofHours(1).toMillis();
        List<SocketCount> sockets = new ArrayList<>();
        seats.forEach((seat, counts) -> sockets.add(new SocketCount(
                seat.station(), seat.socket(), counts.totals, standsOut(counts.totals), counts.causes())));
        return new Summary(
                totals,
                firstAttempts,
                whole.map(Span::from).orElse(null),
                whole.map(Span::to).orElse(null),
                hours == 0 ? null : Double.valueOf(totals.passed() / hours),
                all.causes(),
                List.copyOf(sockets),
                inspections);
    }

    /** Nights between runs do not count, and stations that ran side by side count once. */
    private Duration workingTime() {
        Duration time = Duration.ZERO;
        Instant reached = Instant.MIN;
        for (Span span :
                runs.values().stream().sorted(Comparator.comparing(Span::from)).toList()) {
            if (span.to().isAfter(reached)) {
                time = time.plus(Duration.between(Collections.max(List.of(reached, span.from())), span.to()));
                reached = span.to();
            }
        }
        return time;
    }

    /** A two-proportion z-test of this socket against all the others. */
    private boolean standsOut(Totals socket) {
        long others = all.totals.judged() - socket.judged();
        if (socket.failed() < LEAST_FAILURES || others == 0) {
            return false;
        }
        double rate = (double) socket.failed() / socket.judged();
        double usualRate = (double) (all.totals.failed() - socket.failed()) / others;
        double pooled = (double) all.totals.failed() / all.totals.judged();
        double deviation = Math.sqrt(pooled * (1 - pooled) * (1.0 / socket.judged() + 1.0 / others));
        return rate >= LEAST_RATIO * usualRate && rate - usualRate > LEAST_DEVIATIONS * deviation;
    }
}
