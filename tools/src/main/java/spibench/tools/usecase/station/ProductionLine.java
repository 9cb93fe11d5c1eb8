package spibench.tools.usecase.station;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.bench.Judge;
import spibench.station.Event;
import spibench.station.Shift;
import spibench.station.Snapshot;
import spibench.station.Station;
import spibench.station.StationSettings;
import spibench.station.StationSettings.Goal;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.station.records.Filter;
import spibench.station.records.Records;
import spibench.station.records.Totals;

/** A recipe and a line that can be started and stopped again and again. Any thread may call it. */
public final class ProductionLine {
    private static final Duration WATCH_INTERVAL = Duration.ofMillis(100);

    private final Recipe recipe;
    private final LineSetup setup;
    private final LotTotals lotTotals;
    private final Map<Event.Topic, Event.Notice> notices = new EnumMap<>(Event.Topic.class);
    private Optional<Event.Started> started = Optional.empty();
    private Shift shift = new Shift("", "");
    private @Nullable Station station;

    public ProductionLine(Recipe recipe, LineSetup setup) {
        this.recipe = recipe;
        this.setup = setup;
        this.lotTotals = new LotTotals(setup.database());
    }

    public Recipe recipe() {
        return recipe;
    }

    public Database database() {
        return setup.database();
    }

    /**
     * The sockets that a run would start with now. It opens no bridge.
     *
     * @throws SpibenchException if the bridges cannot be listed
     */
    public List<String> socketNames() {
        return setup.socketNames();
    }

    /** As the other {@code run}, with the usual options. */
    public Snapshot run(
            Goal goal, Optional<Function<String, Judge>> judges, Consumer<Event> listener, Consumer<Station> watcher) {
        return run(goal, StationSettings.Options.USUAL, judges, listener, watcher);
    }

    /**
     * Runs the line until it has ended and its records are handed off, and gives its last snapshot.
     *
     * @param listener hears the events on any thread, and must return quickly
     * @param watcher is called ten times a second on this thread, and may stop the station
     * @throws SpibenchException if the line cannot start
     */
    public Snapshot run(
            Goal goal,
            StationSettings.Options options,
            Optional<Function<String, Judge>> judges,
            Consumer<Event> listener,
            Consumer<Station> watcher) {
        forgetRun();
        Consumer<Event> hearers = event -> {
            remember(event);
            listener.accept(event);
        };
        boolean trial = setup.isTrial();
        try (HandOff handOff = HandOff.start(recipe.rules().handOff().filter(command -> !trial), hearers);
                Station running = setup.start(recipe, goal, options, shift(), hearers.andThen(handOff::hear), judges)) {
            setStation(running);
            if (trial && recipe.rules().handOff().isPresent()) {
                hearers.accept(new Event.Notice(
                        Event.Topic.HANDOFF,
                        Message.of("Simulated units are not handed off.")
                                .then("To try the command, name a database for the trial.")));
            }
            while (!running.awaitEnd(WATCH_INTERVAL) || !handOff.awaitDone(WATCH_INTERVAL, running.isAborted())) {
                if (handOff.hasGivenUp()) {
                    running.stop();
                }
                watcher.accept(running);
            }
            Snapshot end = running.snapshot();
            return handOff.failure().map(end::orFailing).orElse(end);
        }
    }

    /** The latest run, which may have ended. */
    public synchronized Snapshot snapshot() {
        return station != null ? station.snapshot() : Snapshot.beforeStart(shift);
    }

    /** How the latest run began: its database and its first serial. */
    public synchronized Optional<Event.Started> started() {
        return started;
    }

    /** The latest run's last notice on each topic, without those that no longer hold. */
    public synchronized List<Event.Notice> notices() {
        return List.copyOf(notices.values());
    }

    public synchronized Shift shift() {
        return shift;
    }

    /**
     * Applies to the units that begin from now on.
     *
     * @throws InputException if the line is running, and it lacks something that the recipe requires
     */
    public synchronized void changeShift(Shift next) {
        running().ifPresent(line -> line.changeShift(next));
        shift = next;
    }

    /**
     * Gives a scanned serial to the unit that waits for one, or else to the next.
     *
     * @throws SpibenchException if the line is not running, or the text is no serial of this recipe
     */
    public synchronized void giveSerial(String text) {
        running()
                .orElseThrow(() -> new SpibenchException(
                        FailureCode.STALE, Message.of("The line is not running. Start it, and scan the serial again.")))
                .giveSerial(text);
        notices.remove(Event.Topic.SERIAL_REFUSED);
    }

    /** The present lot's totals over all runs and stations. It is cheap to ask often. Empty without a lot or records. */
    public Optional<Totals> lotTotals() {
        Snapshot now = snapshot();
        return lotTotals.of(shift().lot(), now);
    }

    /** @throws SpibenchException if the database cannot be read, or does not exist yet */
    public Records records(Filter filter) {
        return Records.select(setup.database(), filter);
    }

    private Optional<Station> running() {
        return Optional.ofNullable(station).filter(line -> line.snapshot().stage() != Snapshot.Stage.STOPPED);
    }

    private synchronized void remember(Event event) {
        if (event instanceof Event.Started start) {
            started = Optional.of(start);
        } else if (event instanceof Event.Notice notice && notice.topic() == Event.Topic.RESUMED) {
            notices.remove(Event.Topic.PAUSED);
        } else if (event instanceof Event.Notice notice) {
            notices.put(notice.topic(), notice);
        }
    }

    private synchronized void forgetRun() {
        station = null;
        started = Optional.empty();
        notices.clear();
    }

    /** The shift may have changed while the station was starting. */
    private synchronized void setStation(Station running) {
        station = running;
        changeShift(shift);
    }
}
