package spibench.tools.usecase.station;

import java.time.Duration;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.Event;
import spibench.station.recipe.LineRules;
import spibench.station.records.UnitRecord;

/** Runs the recipe's command for each finished unit, in order and on a thread of its own, so that no socket waits for it. */
final class HandOff implements AutoCloseable {
    /** A printer without labels fails every time, and the line should not go on without it. */
    private static final int MOST_FAILURES_IN_ROW = 3;

    private static final Duration GRACE_AFTER_ABORT = Duration.ofSeconds(10);

    private final Optional<RecordCommand> command;
    private final Consumer<Event> notices;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> new Thread(task, "hand-off"));
    private final NavigableSet<Long> notHandedOff = new ConcurrentSkipListSet<>();
    private final AtomicInteger failuresInRow = new AtomicInteger();
    private Duration waitedAfterAbort = Duration.ZERO;

    private HandOff(Optional<RecordCommand> command, Consumer<Event> notices) {
        this.command = command;
        this.notices = notices;
    }

    /** @throws InputException if the program is missing */
    static HandOff start(Optional<LineRules.HandOff> rule, Consumer<Event> notices) {
        Optional<RecordCommand> command = rule.map(RecordCommand::new);
        command.ifPresent(RecordCommand::checkProgram);
        return new HandOff(command, notices);
    }

    void hear(Event event) {
        if (command.isPresent() && event instanceof Event.UnitFinished finished) {
            notHandedOff.add(finished.unit().id());
            thread.execute(() -> send(finished.unit()));
        }
    }

    boolean hasGivenUp() {
        return failuresInRow.get() >= MOST_FAILURES_IN_ROW;
    }

    /** Call it once the station has ended. True when nothing is left to do, or an aborted run has waited long enough. */
    boolean awaitDone(Duration time, boolean aborted) {
        thread.shutdown();
        waitedAfterAbort = aborted ? waitedAfterAbort.plus(time) : Duration.ZERO;
        try {
            return thread.awaitTermination(time.toNanos(), TimeUnit.NANOSECONDS)
                    || waitedAfterAbort.compareTo(GRACE_AFTER_ABORT) > 0;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    Optional<SpibenchException> failure() {
        List<Long> left = List.copyOf(notHandedOff);
        return left.stream()
                .findFirst()
                .map(first -> new SpibenchException(
                        FailureCode.HANDOFF_FAILED,
                        Message.of(
                                        "Records that were not handed off: {count}, the first being {id}. They are in the database.",
                                        left.size(),
                                        first)
                                .then(
                                        "Correct the command, and take them from a report of the records after {id}.",
                                        first - 1)));
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    private void send(UnitRecord unit) {
        if (hasGivenUp()) {
            return;
        }
        Optional<Message> fault = command.orElseThrow().send(unit);
        failuresInRow.updateAndGet(count -> fault.isEmpty() ? 0 : count + 1);
        if (fault.isEmpty()) {
            notHandedOff.remove(unit.id());
            return;
        }
        Message news = Message.of(
                        "Record {id} ({unit}) was not handed off.",
                        unit.id(),
                        Objects.requireNonNullElse(unit.serial(), unit.socket()))
                .then(fault.get());
        notices.accept(new Event.Notice(
                Event.Topic.HANDOFF,
                hasGivenUp() ? news.then("That is {count} in a row, so the line stops.", MOST_FAILURES_IN_ROW) : news));
    }
}
