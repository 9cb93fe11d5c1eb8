package spibench.station;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.internal.admission.Admission;
import spibench.station.internal.admission.Intake;
import spibench.station.internal.ledger.Ledger;
import spibench.station.recipe.FlashJob;
import spibench.station.recipe.Recipe;
import spibench.station.serial.Serials;

/**
 * A running production line. Every method may be called from any thread.
 *
 * <pre>{@code
 * try (Station station = Station.start(Recipe.read(file), sockets, settings, shift, System.out::println)) {
 *     station.awaitEnd(Duration.ofHours(8));
 * }
 * }</pre>
 */
public final class Station implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Station.class);
    private static final Duration CHECK_INTERVAL = Duration.ofSeconds(2);
    private static final Duration CLOSING_DEADLINE = Duration.ofMinutes(1);

    private final Run run;
    private final SocketSource source;
    private final AtomicReference<Shift> shift;
    private final List<SocketWorker> workers = new CopyOnWriteArrayList<>();
    private final Map<String, Thread> threads = new HashMap<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final long startedNanos = System.nanoTime();
    private volatile long endedNanos;

    private Station(Run run, SocketSource source, AtomicReference<Shift> shift) {
        this.run = run;
        this.source = source;
        this.shift = shift;
    }

    /**
     * Opens the database and starts every socket. It throws, with no unit touched, if there is no socket, no database
     * or no serial left.
     *
     * @param listener hears one event at a time, on the sockets' threads, and must return quickly
     */
    public static Station start(
            Recipe recipe, SocketSource source, StationSettings settings, Shift shift, Consumer<Event> listener) {
        List<LineSocket> sockets = source.list();
        if (sockets.isEmpty()) {
            throw new SpibenchException(
                    FailureCode.BRIDGE_ABSENT,
                    Message.of("No bridge was found.").then("Plug in a bridge for each socket."));
        }
        Ledger ledger = Ledger.open(settings.database(), settings.name(), recipe);
        try {
            if (recipe.job() instanceof FlashJob job) {
                job.serials().map(Serials::series).ifPresent(ledger::requireSerialIn);
            }
        } catch (SpibenchException failure) {
            ledger.close();
            throw failure;
        }
        Intake intake = new Intake(settings.goal().units());
        AtomicReference<Shift> current = new AtomicReference<>(shift);
        Run run = new Run(
                recipe,
                settings,
                current::get,
                intake,
                ledger,
                new Admission(intake, ledger),
                new Scoreboard(listener));
        Station station = new Station(run, source, current);
        station.addSockets(sockets);
        new Thread(station::supervise, "station").start();
        return station;
    }

    /** Applies to the units that begin from now on. */
    public void changeShift(Shift next) {
        shift.set(next);
    }

    public Snapshot snapshot() {
        boolean over = ended.getCount() == 0;
        return new Snapshot(
                over
                        ? Snapshot.Stage.STOPPED
                        : run.intake().isOpen() ? Snapshot.Stage.RUNNING : Snapshot.Stage.STOPPING,
                run.shift().get(),
                Duration.ofNanos((over ? endedNanos : System.nanoTime()) - startedNanos),
                workers.stream().map(SocketWorker::view).toList(),
                run.scoreboard().totals(),
                run.scoreboard().recent(),
                run.intake().failure());
    }

    /** Takes no more units, and lets those in hand finish. It returns at once. */
    public void stop() {
        run.intake().close();
    }

    /** As {@link #stop}, but the units in hand end at their next safe point and are recorded as interrupted. */
    public void abort() {
        run.intake().abort();
    }

    /** Waits at most this long; true once every bridge and the database are closed. */
    public boolean awaitEnd(Duration time) {
        try {
            return ended.await(time.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            abort();
            return ended.getCount() == 0;
        }
    }

    /** Aborts, and waits for the end. */
    @Override
    public void close() {
        abort();
        awaitEnd(CLOSING_DEADLINE);
    }

    private void supervise() {
        try {
            while (!run.isOnce() && run.intake().staysOpenFor(CHECK_INTERVAL)) {
                checkDatabaseAndBridges();
            }
            for (Thread thread : threads.values()) {
                thread.join(); // bounded, since each of its waits on a bridge or the database is
            }
        } catch (InterruptedException interrupted) {
            abort();
        } finally {
            stop();
            run.ledger().close();
            endedNanos = System.nanoTime();
            ended.countDown();
        }
    }

    /** Notices a lost database while no unit is in hand, and bridges that have been plugged in. */
    private void checkDatabaseAndBridges() {
        try {
            run.ledger().check();
        } catch (SpibenchException lost) {
            run.intake().halt(lost);
        }
        if (workers.stream().allMatch(worker -> worker.whyNeverOpen().isPresent())) {
            workers.get(0).whyNeverOpen().ifPresent(run.intake()::halt);
        }
        try {
            addSockets(source.list());
        } catch (SpibenchException failure) {
            LOG.debug("Looking for new bridges: {}", failure.getMessage());
        }
    }

    private void addSockets(List<LineSocket> sockets) {
        for (LineSocket socket : sockets) {
            threads.computeIfAbsent(socket.label(), label -> {
                SocketWorker worker = new SocketWorker(socket, run);
                workers.add(worker);
                Thread thread = new Thread(worker, "socket " + label);
                thread.start();
                return thread;
            });
        }
    }
}
