package spibench.station.internal.admission;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import spibench.core.SpibenchException;

/** Decides whether the line takes another unit, and wakes its sockets when it no longer does. */
public final class Intake {
    private final CountDownLatch closed = new CountDownLatch(1);
    private long unitsLeft;
    private volatile boolean aborted;
    private volatile @Nullable SpibenchException failure;

    public Intake(long units) {
        unitsLeft = units;
    }

    /** False if the unit must be left alone. The last unit that {@code counts} closes the intake behind it. */
    synchronized boolean admit(boolean counts) {
        if (!isOpen()) {
            return false;
        }
        if (counts && --unitsLeft == 0) {
            close();
        }
        return true;
    }

    public boolean isOpen() {
        return closed.getCount() > 0;
    }

    public void close() {
        closed.countDown();
    }

    /** Closes, and cuts short the units in hand. */
    public void abort() {
        aborted = true;
        close();
    }

    public boolean isAborted() {
        return aborted;
    }

    /** Closes because the station cannot go on. The first reason is kept. */
    public synchronized void halt(SpibenchException reason) {
        if (failure == null) {
            failure = reason;
        }
        close();
    }

    public Optional<SpibenchException> failure() {
        return Optional.ofNullable(failure);
    }

    /** Waits this long or until it closes; true if it is still open. */
    public boolean staysOpenFor(Duration time) {
        try {
            return !closed.await(time.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            abort();
            return false;
        }
    }
}
