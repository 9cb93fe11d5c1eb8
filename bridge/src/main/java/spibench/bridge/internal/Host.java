package spibench.bridge.internal;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** The computer that the bridges are plugged into. */
public final class Host {
    private Host() {}

    public static boolean isWindows() {
        return System.getProperty("os.name").startsWith("Windows");
    }

    public static boolean isLinux() {
        return System.getProperty("os.name").startsWith("Linux");
    }

    /** Waits at least this long, for what a bridge cannot time itself. An interrupt does not shorten it. */
    public static void pause(Duration duration) {
        pause(duration, isWindows() ? Host::waitOnWindows : LockSupport::parkNanos);
    }

    /** {@code wait} is given the nanoseconds that are left, and may return early. */
    private static void pause(Duration duration, LongConsumer wait) {
        boolean interrupted = false;
        long end = System.nanoTime() + duration.toNanos();
        for (long left = duration.toNanos(); left > 0; left = end - System.nanoTime()) {
            // With the flag set, every wait would return at once.
            interrupted |= Thread.interrupted();
            wait.accept(left);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * How long to sleep on Windows when this much is left; 0 to only yield. Parking there lasts a timer tick of 15.6 ms.
     * A sleep makes the tick 1 ms, unless it is a multiple of 10 ms, and may still last a tick longer than asked.
     */
    static long windowsSleepMillis(long nanosLeft) {
        long millis = Math.max(0, TimeUnit.NANOSECONDS.toMillis(nanosLeft) - 1);
        return millis > 0 && millis % 10 == 0 ? millis - 1 : millis;
    }

    @SuppressWarnings("ThreadPriorityCheck") // the yield leaves the processor to other sockets' threads
    private static void waitOnWindows(long nanosLeft) {
        long millis = windowsSleepMillis(nanosLeft);
        try {
            if (millis == 0) {
                Thread.yield();
            } else {
                Thread.sleep(millis);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
