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
    private final long wanted;
    private long unitsLeft;
    private long good;
    private long inHand;
    private volatile boolean aborted;
    private volatile @Nullable SpibenchException failure;

    /** It closes after this many units, or this many good ones. */
    public Intake(long units, long goodUnits) {
        unitsLeft = units;
        wanted = goodUnits;
    }

    /** False while the units in hand would be enough if they all passed. */
    synchronized boolean wantsAnother() {
        return good + inHand < wanted;
    }

    /** The last unit that {@code counts} closes the intake behind it. */
    synchronized void take(boolean counts, boolean mayBecomeGood) {
        inHand += mayBecomeGood ? 1 : 0;
        if (counts && --unitsLeft == 0) {
            close();
        }
    }

    /** @param change in the number of good units: -1 if one of them has now failed */
    synchronized void finish(boolean mayHaveBecomeGood, int change) {
        inHand -= mayHaveBecomeGood ? 1 : 0;
        good += change;
        if (good >= wanted) {
            close();
        }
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

    public void awaitClosing() {
        staysOpenFor(Duration.ofNanos(Long.MAX_VALUE));
    }
}
