package spibench.tools.cli.station;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.Event;
import spibench.station.Snapshot;
import spibench.tools.cli.Terminal;

/**
 * Prints a run's events on a thread of its own, so that a reader who stalls holds up no socket. No event is dropped: if
 * the reader is gone or too far behind, {@link #failure} says so and the run should stop.
 */
final class OutputQueue {
    /** Some 10,000 units, in a few tens of megabytes. */
    static final int MOST_WAITING = 50_000;

    private static final Duration POLL = Duration.ofMillis(100);
    private static final int POLLS_BEFORE_NOTE = 30;

    private final Terminal terminal;
    private final LineView view;
    private final int mostWaiting;
    private final AtomicInteger waiting = new AtomicInteger();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread printer = new Thread(task, "output");
        printer.setDaemon(true);
        return printer;
    });
    private final AtomicReference<@Nullable SpibenchException> failure = new AtomicReference<>();

    OutputQueue(Terminal terminal, LineView view, int mostWaiting) {
        this.terminal = terminal;
        this.view = view;
        this.mostWaiting = mostWaiting;
    }

    void hear(Event event) {
        Instant time = Instant.now();
        submit(() -> view.hear(event, time));
    }

    /** A frame is left out while anything else waits. */
    void draw(Snapshot now) {
        if (waiting.get() == 0 || now.stage() == Snapshot.Stage.STOPPED) {
            submit(() -> view.draw(now));
        }
    }

    Optional<SpibenchException> failure() {
        return Optional.ofNullable(failure.get());
    }

    /** Waits until all is printed, or until Ctrl-C. */
    void finish() {
        thread.shutdown();
        try {
            for (int polls = 1; !thread.awaitTermination(POLL.toMillis(), TimeUnit.MILLISECONDS); polls++) {
                if (polls == POLLS_BEFORE_NOTE) {
                    terminal.warn("The run has ended, but its output is not being read. " + waiting.get()
                            + " events are waiting.");
                }
                if (polls > POLLS_BEFORE_NOTE && terminal.cancelled()) {
                    return;
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void submit(Runnable print) {
        if (waiting.incrementAndGet() > mostWaiting) {
            fail("The program that reads the output is " + mostWaiting + " events behind");
        }
        try {
            thread.execute(() -> {
                print.run();
                if (terminal.out().checkError()) {
                    fail("The program that reads the output has ended");
                }
                waiting.decrementAndGet();
            });
        } catch (RejectedExecutionException afterTheEnd) {
            waiting.decrementAndGet();
        }
    }

    private void fail(String cause) {
        failure.compareAndSet(
                null,
                new SpibenchException(
                        FailureCode.OUTPUT_LOST,
                        Message.verbatim(
                                cause
                                        + ", so the station takes no more units. Every record is in the database:"
                                        + " get those that the reader missed with 'spibench station report --json --after ID'.")));
    }
}
