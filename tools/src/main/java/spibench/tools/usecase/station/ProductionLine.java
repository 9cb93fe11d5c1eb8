package spibench.tools.usecase.station;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.SpibenchException;
import spibench.devices.bench.Judge;
import spibench.station.Event;
import spibench.station.Shift;
import spibench.station.Snapshot;
import spibench.station.Station;
import spibench.station.StationSettings.Goal;
import spibench.station.recipe.Recipe;
import spibench.station.records.Filter;
import spibench.station.records.Records;

/** A recipe and a line that can be started and stopped again and again. Any thread may call it. */
public final class ProductionLine {
    private static final Duration WATCH_INTERVAL = Duration.ofMillis(100);

    private final Recipe recipe;
    private final LineSetup setup;
    private Shift shift = new Shift("", "");
    private @Nullable Station station;

    public ProductionLine(Recipe recipe, LineSetup setup) {
        this.recipe = recipe;
        this.setup = setup;
    }

    public Recipe recipe() {
        return recipe;
    }

    /**
     * Runs the line until it ends, and gives its last snapshot.
     *
     * @param watcher is called ten times a second on this thread, and may stop the station
     * @throws SpibenchException if the line cannot start
     */
    public Snapshot run(
            Goal goal, Optional<Function<String, Judge>> judges, Consumer<Event> listener, Consumer<Station> watcher) {
        setStation(null);
        try (Station started = setup.start(recipe, goal, shift(), listener, judges)) {
            setStation(started);
            while (!started.awaitEnd(WATCH_INTERVAL)) {
                watcher.accept(started);
            }
            return started.snapshot();
        }
    }

    /** The latest run, which may have ended. */
    public synchronized Snapshot snapshot() {
        return station != null ? station.snapshot() : Snapshot.beforeStart(shift);
    }

    public synchronized Shift shift() {
        return shift;
    }

    /** Applies to the units that begin from now on. */
    public synchronized void changeShift(Shift next) {
        if (station != null) {
            station.changeShift(next);
        }
        shift = next;
    }

    /** @throws SpibenchException if the database cannot be read */
    public Records records(Filter filter) {
        return Records.select(setup.database(), filter);
    }

    /** The shift may have changed while the station was starting. */
    private synchronized void setStation(@Nullable Station started) {
        station = started;
        changeShift(shift);
    }
}
