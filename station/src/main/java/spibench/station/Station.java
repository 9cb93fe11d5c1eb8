package spibench.station;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.SocketView.State;
import spibench.station.internal.admission.GivenSerials;
import spibench.station.internal.ledger.Ledger;
import spibench.station.recipe.DisplayJob;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;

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

    private final List<SocketWorker> workers = new CopyOnWriteArrayList<>();
    private final Map<String, Thread> threads = new HashMap<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final long startedNanos = System.nanoTime();
    private volatile long endedNanos;

    private Station(Run run, SocketSource source) {
        this.run = run;
        this.source = source;
    }

    /**
     * Opens the database and starts every socket.
     *
     * @param listener hears one event at a time, on the station's threads. It must return quickly: the sockets wait for it.
     * @throws SpibenchException with no unit touched, if there is no socket, no database or no serial left, or if the shift
     *     or the options do not fit the recipe
     */
    public static Station start(
            Recipe recipe, SocketSource source, StationSettings settings, Shift shift, Consumer<Event> listener) {
        shift.checkFor(recipe);
        if (settings.options().mode() == StationSettings.Mode.VERIFY_ONLY && recipe.job() instanceof DisplayJob) {
            throw new InputException(Message.of("Only chips can be inspected. Run a display test as it is."));
        }
        List<LineSocket> sockets = source.list();
        if (sockets.isEmpty()) {
            throw new SpibenchException(
                    FailureCode.BRIDGE_ABSENT,
                    Message.of("No bridge was found.").then("Plug in a bridge for each socket."));
        }
        Station station = new Station(Run.open(recipe, settings, shift, listener), source);
        station.addSockets(sockets);
        new Thread(station::supervise, "station").start();
        return station;
    }

    /**
     * Makes a database and its tables, or brings them up to date. It changes no record.
     *
     * @return whether it was made
     * @throws SpibenchException if the database cannot be used
     */
    public static boolean initialise(Database database) {
        return Ledger.initialise(database) == 0;
    }

    /**
     * Applies to the units that begin from now on.
     *
     * @throws InputException if it lacks something that the recipe requires
     */
    public void changeShift(Shift next) {
        next.checkFor(run.recipe());
        run.shift().set(next);
    }

    /**
     * Gives a serial to the unit whose socket shows {@code SCAN}, or else to the next unit. It replaces one that is still
     * waiting. If the serial turns out to be used, a notice says so and the socket asks again.
     *
     * @throws InputException if the recipe has no pattern, or the text does not match it
     */
    public void giveSerial(String text) {
        String serial = Run.checkSerial(run.recipe(), text);
        run.given().orElseThrow().give(serial);
    }

    /** Whether a unit is waiting for {@link #giveSerial}. Another system should give one only then. */
    public boolean needsSerial() {
        return run.given().filter(GivenSerials::isWanted).isPresent();
    }

    /** Says that no more serials will be given. The run ends when a unit would need another. */
    public void endSerials() {
        run.given().ifPresent(GivenSerials::end);
    }

    public Snapshot snapshot() {
        boolean over = ended.getCount() == 0;
        Snapshot.Stage stage = !run.intake().isOpen()
                ? Snapshot.Stage.STOPPING
                : run.ledger().isWaiting() ? Snapshot.Stage.PAUSED : Snapshot.Stage.RUNNING;
        return new Snapshot(
                over ? Snapshot.Stage.STOPPED : stage,
                Objects.requireNonNull(run.shift().get()),
                Duration.ofNanos((over ? endedNanos : System.nanoTime()) - startedNanos),
                workers.stream().map(SocketWorker::view).toList(),
                run.scoreboard().totals(),
                run.scoreboard().recent(),
                run.intake().failure(),
                run.given().flatMap(GivenSerials::waiting));
    }

    /** Takes no more units, and lets those in hand finish. It returns at once. */
    public void stop() {
        run.intake().close();
    }

    /** As {@link #stop}, but the units in hand end at their next safe point and are recorded as interrupted. */
    public void abort() {
        run.intake().abort();
    }

    public boolean isAborted() {
        return run.intake().isAborted();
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

    /** Notices a lost database while no unit is in hand, a line without working sockets, and bridges that have been plugged in. */
    private void checkDatabaseAndBridges() {
        try {
            run.ledger().check();
        } catch (SpibenchException lost) {
            run.intake().halt(lost);
        }
        if (workers.stream().allMatch(worker -> worker.whyNeverOpen().isPresent())) {
            workers.get(0).whyNeverOpen().ifPresent(run.intake()::halt);
        }
        List<State> states =
                workers.stream().map(worker -> worker.view().state()).toList();
        if (states.contains(State.DISABLED)
                && Set.of(State.DISABLED, State.OFFLINE).containsAll(states)) {
            run.intake()
                    .halt(new SpibenchException(
                            FailureCode.SOCKETS_DISABLED,
                            Message.of(
                                    "No socket is left in use: each that is online has had {count} failures in a row. Check the sockets, the chips and the recipe, and start the station again.",
                                    run.recipe().rules().stopAfterFailures())));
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
