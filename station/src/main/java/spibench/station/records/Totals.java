package spibench.station.records;

import org.jspecify.annotations.Nullable;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;

/**
 * Counts of attempts.
 *
 * @param passed good units, each counted once; among inspections, those that passed
 * @param rechecked units that had passed, were seated again and are still good
 */
public record Totals(long passed, long failed, long interrupted, long rechecked) {
    public static final Totals NONE = new Totals(0, 0, 0, 0);

    public Totals plus(Kind kind, Result result, long count) {
        return switch (result) {
            case PASS ->
                kind == Kind.RECHECK
                        ? new Totals(passed, failed, interrupted, rechecked + count)
                        : new Totals(passed + count, failed, interrupted, rechecked);
            case FAIL -> new Totals(passed, failed + count, interrupted, rechecked);
            case INTERRUPTED -> new Totals(passed, failed, interrupted + count, rechecked);
        };
    }

    public long judged() {
        return passed + failed;
    }

    /** The share of passes among passes and failures, from 0 to 1; null before the first. */
    public @Nullable Double yieldShare() {
        return judged() == 0 ? null : Double.valueOf((double) passed / judged());
    }

    /** Without this many of the good units. */
    public Totals lessPassed(long count) {
        return new Totals(passed - count, failed, interrupted, rechecked);
    }
}
