package spibench.devices.flash.internal.write;

import java.time.Duration;
import spibench.devices.chip.BusyTime;

/**
 * Learns how long the chip in the socket takes over a page. A status read that comes too early costs a USB round trip,
 * so the wait settles where about one page in twenty-five is still busy. An
 * extra, earlier read settles where half of them are.
 */
public final class PagePace {
    private static final int GROWTH = 12;
    private static final int SHRINKAGE = 288;

    /** Until the first busy answer, the datasheet's figure may be far too long. */
    private static final int FIRST_SHRINKAGE = 16;

    private static final long SHORTEST_NANOS = 20_000;

    /** Less than a USB round trip, so that a needless second read never holds up the next page. */
    private static final long LONGEST_LEAD_NANOS = 150_000;

    private static final long LEAD_STEP_NANOS = 2_000;

    private final long longestNanos;
    private long leadNanos = LONGEST_LEAD_NANOS / 2;
    private long nanos;
    private int busyInARow;
    private boolean everBusy;

    public PagePace(BusyTime time) {
        nanos = Math.max(SHORTEST_NANOS, time.typical().toNanos());
        longestNanos = 2 * Math.max(nanos, time.longest().toNanos());
    }

    public Duration next() {
        return Duration.ofNanos(nanos);
    }

    /** How long before {@link #next} the earlier read comes. */
    public Duration lead() {
        return Duration.ofNanos(Math.min(leadNanos, nanos / 2));
    }

    public void learnEarly(boolean wasStillBusy) {
        leadNanos += wasStillBusy ? -LEAD_STEP_NANOS : LEAD_STEP_NANOS;
        leadNanos = Math.max(LEAD_STEP_NANOS, Math.min(LONGEST_LEAD_NANOS, leadNanos));
    }

    public void learn(boolean wasStillBusy) {
        everBusy |= wasStillBusy;
        // Several busy answers in a row mean a slower chip, not a slow page, and the steps grow.
        busyInARow = wasStillBusy ? Math.min(GROWTH, busyInARow + 1) : 0;
        nanos += wasStillBusy ? nanos * busyInARow / GROWTH : -nanos / (everBusy ? SHRINKAGE : FIRST_SHRINKAGE);
        nanos = Math.max(SHORTEST_NANOS, Math.min(longestNanos, nanos));
    }
}
