package spibench.bridge.internal;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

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
        long end = System.nanoTime() + duration.toNanos();
        for (long left = duration.toNanos(); left > 0; left = end - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }
}
