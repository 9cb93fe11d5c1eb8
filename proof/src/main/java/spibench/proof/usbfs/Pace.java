package spibench.proof.usbfs;

import java.time.Duration;
import spibench.sim.board.Picos;

/** Ties the virtual clock to CLOCK_MONOTONIC, which {@link System#nanoTime} reads on Linux. */
final class Pace {
    /** From the end of a transfer until the host learns of it: one microframe. */
    private static final long REPORTING_NANOS = 125_000;

    private final long origin = System.nanoTime();
    private long lateUntil = origin;
    private long lateNanos;

    long toVirtual(long nanos) {
        return (nanos - origin) * Picos.NANO;
    }

    /** Rounds up, so that the virtual time has passed when this real time comes. */
    long toReal(long picos) {
        return origin + (picos + Picos.NANO - 1) / Picos.NANO;
    }

    /** When the program may see a transfer that ended at this virtual time. Notes if that is already past. */
    long report(long picos) {
        long due = toReal(picos) + REPORTING_NANOS;
        long now = System.nanoTime();
        if (now > due) {
            lateNanos += now - Math.max(due, lateUntil);
            lateUntil = now;
        }
        return due;
    }

    /** For how long in all some answer was overdue. A program that had other transfers queued lost less. */
    Duration lag() {
        return Duration.ofNanos(lateNanos);
    }
}
