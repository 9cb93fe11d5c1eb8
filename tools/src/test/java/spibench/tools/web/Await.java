package spibench.tools.web;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** Waits on a condition, for far longer than a loaded machine needs. */
public final class Await {
    public static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 120));

    private Await() {}

    /** The first value that passes. A lookup that throws is tried again, since the page may still be changing. */
    public static <T> T until(String what, Callable<T> value, Predicate<T> passes) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Object last;
        do {
            try {
                T now = value.call();
                if (passes.test(now)) {
                    return now;
                }
                last = now;
            } catch (Exception notYet) {
                last = notYet;
            }
            LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
        } while (deadline - System.nanoTime() > 0);
        throw new AssertionError("Gave up waiting for " + what + "; last saw " + last);
    }
}
