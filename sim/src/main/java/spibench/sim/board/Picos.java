package spibench.sim.board;

import java.time.Duration;

/** Virtual time is counted in picoseconds, fine enough for a 16.67 ns clock phase and good for 100 days. */
public final class Picos {
    public static final long NANO = 1_000;
    public static final long MICRO = 1_000 * NANO;
    public static final long MILLI = 1_000 * MICRO;
    public static final long SECOND = 1_000 * MILLI;
    public static final long LONG_AGO = Long.MIN_VALUE / 4;
    public static final long NEVER = Long.MAX_VALUE / 4;

    private Picos() {}

    public static long of(Duration duration) {
        return duration.toNanos() * NANO;
    }

    public static Duration toDuration(long picos) {
        return Duration.ofNanos(picos / NANO);
    }
}
