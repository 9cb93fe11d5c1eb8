package spibench.devices.flash.internal.write;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;
import spibench.devices.Monitor;

/**
 * Keeps an exception from the caller's monitor out of a write that is under way. The exception counts as a request to
 * stop, so the write ends where the chip is whole, and it is thrown afterwards.
 */
public final class ShieldedMonitor implements Monitor {
    private final Monitor monitor;
    private @Nullable Throwable thrown;
    private boolean mustFinish;

    public ShieldedMonitor(Monitor monitor) {
        this.monitor = monitor;
    }

    @Override
    public void progress(Phase phase, long done, long total) {
        ask(() -> {
            monitor.progress(phase, done, total);
            return false;
        });
    }

    @Override
    public void warn(Message message) {
        ask(() -> {
            monitor.warn(message);
            return false;
        });
    }

    @Override
    public boolean cancelled() {
        return !mustFinish && (thrown != null || ask(monitor::cancelled));
    }

    /** Runs work that no request may stop. */
    public void withoutStopping(Runnable work) {
        boolean earlier = mustFinish;
        mustFinish = true;
        try {
            work.run();
        } finally {
            mustFinish = earlier;
        }
    }

    public Optional<Throwable> thrown() {
        return Optional.ofNullable(thrown);
    }

    /** Throws what the monitor first threw, if anything. */
    public void rethrow() {
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private boolean ask(BooleanSupplier call) {
        try {
            return call.getAsBoolean();
        } catch (RuntimeException | Error failure) {
            thrown = thrown == null ? failure : thrown;
            return true;
        }
    }
}
