package spibench.station.internal.unit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import spibench.bridge.Bridge;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.bench.Judge;
import spibench.station.recipe.DisplayJob;
import spibench.station.recipe.FlashJob;
import spibench.station.recipe.Job;

/** A bridge wired for the recipe's kind of unit. */
@FunctionalInterface
public interface Fixture {
    /**
     * What a fixture needs to know about its socket and its run.
     *
     * @param judge who judges a display's patterns if the socket has no buttons
     * @param steps hears of each pattern that a display is about to show
     */
    record Settings(
            Optional<Frequency> clock,
            Path recoveryFolder,
            boolean once,
            Optional<Judge> judge,
            Consumer<Judge.Question> steps,
            Monitor monitor) {}

    /** Makes the fixture of each socket of a run. */
    @FunctionalInterface
    interface Maker {
        Fixture on(Bridge bridge, Wiring wiring, Switches switches, Settings settings);
    }

    /** Empty if nothing answers. It throws if something is there that cannot be worked on. */
    Optional<Unit> look();

    /** @param serialFields where the database's recipes keep their serials */
    static Maker forJob(Job job, List<Range> serialFields) {
        if (job instanceof DisplayJob display) {
            return (bridge, wiring, switches, settings) ->
                    DisplayFixture.on(bridge, wiring, display, switches, settings);
        }
        ChipLayout layout = ChipLayout.of((FlashJob) job, serialFields);
        return (bridge, wiring, switches, settings) -> new FlashFixture(bridge.spi(wiring), layout, settings);
    }
}
