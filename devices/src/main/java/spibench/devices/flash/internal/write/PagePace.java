package spibench.devices.flash.internal.write;

import java.time.Duration;
import spibench.devices.chip.BusyTime;

/**
 * Learns how long the chip in the socket takes over a page. A status read that comes too early costs a USB round trip,
 * so the wait settles where about one page in twenty-five is still busy.
 */
public final class PagePace {
    private static final int GROWTH = 12;
    private static final int SHRINKAGE = 288;

    /** Until the first busy answer, the datasheet's figure may be far too long. */
    private static final int FIRST_SHRINKAGE = 16;

    private static final long SHORTEST_NANOS = 20_000;

    private final long longestNanos;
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

    public void learn(boolean wasStillBusy) {
        everBusy |= wasStillBusy;
        // Several busy answers in a row mean a slower chip, not a slow page, and the steps grow.
        busyInARow = wasStillBusy ? Math.min(GROWTH, busyInARow + 1) : 0;
        nanos += wasStillBusy ? nanos * busyInARow / GROWTH : -nanos / (everBusy ? SHRINKAGE : FIRST_SHRINKAGE);
        nanos = Math.max(SHORTEST_NANOS, Math.min(longestNanos, nanos));
    }
}
