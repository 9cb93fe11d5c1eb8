package spibench.devices;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Waits on the host, for the eye's sake. Pulses are never timed this way. */
public final class Pause {
    private static final long CANCEL_POLL_NANOS = Duration.ofMillis(50).toNanos();

    private Pause() {}

    /** Waits this long; false if the monitor or an interrupt cut the wait short. */
    public static boolean completes(Duration duration, Monitor monitor) {
        long end = System.nanoTime() + duration.toNanos();
        try {
            for (long left = duration.toNanos(); left > 0 && !monitor.cancelled(); left = end - System.nanoTime()) {
                TimeUnit.NANOSECONDS.sleep(Math.min(left, CANCEL_POLL_NANOS));
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
        return !monitor.cancelled();
    }
}
