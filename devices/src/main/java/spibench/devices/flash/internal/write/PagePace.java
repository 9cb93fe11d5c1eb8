package spibench.devices.flash.internal.write;

import java.time.Duration;
import spibench.devices.chip.BusyTime;

/**
 * Learns how long the chip in the socket takes over a page. A status read that comes too early costs a USB round trip,
 * so the wait settles where about one page in twenty-five is still busy. Where reads can be queued, several come before
 * that time, and the first settles where it finds one page in {@link #READS} ready.
 */
final class PagePace {
    /** The status reads for a page, on a bridge that queues them. More gain little, and each costs the host time. */
    static final int READS = 6;

    private static final int GROWTH = 12;
    private static final int SHRINKAGE = 288;

    /** Until the first busy answer, the datasheet's figure may be far too long. */
    private static final int FIRST_SHRINKAGE = 16;

    private static final long SHORTEST_NANOS = 20_000;

    /** Less than a USB round trip, so that needless reads never hold up the next page. */
    private static final long LONGEST_LEAD_NANOS = 175_000;

    private static final long LEAD_STEP_NANOS = 2_000;

    private final long longestNanos;
    private long leadNanos = LONGEST_LEAD_NANOS / 2;
    private long nanos;
    private int busyInARow;
    private boolean everBusy;

    PagePace(BusyTime time) {
        nanos = Math.max(SHORTEST_NANOS, time.typical().toNanos());
        longestNanos = 2 * Math.max(nanos, time.longest().toNanos());
    }

    Duration next() {
        return Duration.ofNanos(nanos);
    }

    /** The wait before the first of {@link #READS} reads. The last comes at {@link #next}. */
    Duration first() {
        return Duration.ofNanos(nanos - lead());
    }

    /** The wait between those reads. */
    Duration step() {
        return Duration.ofNanos(lead() / (READS - 1));
    }

    private long lead() {
        return Math.min(leadNanos, nanos / 2);
    }

    void learnFirst(boolean wasStillBusy) {
        leadNanos += wasStillBusy ? -LEAD_STEP_NANOS : (READS - 1) * LEAD_STEP_NANOS;
        leadNanos = Math.max(LEAD_STEP_NANOS, Math.min(LONGEST_LEAD_NANOS, leadNanos));
    }

    void learn(boolean wasStillBusy) {
        everBusy |= wasStillBusy;
        // Several busy answers in a row mean a slower chip, not a slow page, and the steps grow.
        busyInARow = wasStillBusy ? Math.min(GROWTH, busyInARow + 1) : 0;
        nanos += wasStillBusy ? nanos * busyInARow / GROWTH : -nanos / (everBusy ? SHRINKAGE : FIRST_SHRINKAGE);
        nanos = Math.max(SHORTEST_NANOS, Math.min(longestNanos, nanos));
    }
}
