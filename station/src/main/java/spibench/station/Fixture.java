package spibench.station;

import java.util.Optional;
import spibench.bridge.Bridge;
import spibench.bridge.Wiring;
import spibench.station.recipe.DisplayJob;
import spibench.station.recipe.FlashJob;

/** A bridge wired for the recipe's kind of unit. */
@FunctionalInterface
interface Fixture {
    /** Empty if nothing answers. It throws if something is there that cannot be worked on. */
    Optional<Unit> look();

    static Fixture on(Bridge bridge, Wiring wiring, Switches switches, Run run, SocketPanel panel) {
        return run.recipe().job() instanceof DisplayJob job
                ? new DisplayFixture(bridge.lines(job.lines(), wiring), job, switches, run, panel)
                : new FlashFixture(bridge.spi(wiring), (FlashJob) run.recipe().job(), run, panel);
    }
}
