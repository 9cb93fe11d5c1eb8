package spibench.station.internal.unit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import spibench.bridge.Bridge;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.devices.Monitor;
import spibench.devices.bench.Judge;
import spibench.station.recipe.DisplayJob;
import spibench.station.recipe.FlashJob;
import spibench.station.recipe.Job;

/** A bridge wired for the recipe's kind of unit. */
@FunctionalInterface
public interface Fixture {
    /**
     * What a fixture needs to know about its run.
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

    /** Empty if nothing answers. It throws if something is there that cannot be worked on. */
    Optional<Unit> look();

    static Fixture on(Bridge bridge, Wiring wiring, Switches switches, Job job, Settings settings) {
        return job instanceof DisplayJob display
                ? new DisplayFixture(bridge.lines(display.lines(), wiring), display, switches, settings)
                : new FlashFixture(bridge.spi(wiring), (FlashJob) job, settings);
    }
}
