package spibench.station;

import java.util.Optional;
import spibench.bridge.Bridge;
import spibench.bridge.Wiring;
import spibench.devices.Monitor;
import spibench.station.recipe.FlashJob;

/** A bridge wired for the recipe's kind of unit. */
@FunctionalInterface
interface Fixture {
    /** Empty for an empty socket. It throws if something is there that cannot be worked on. */
    Optional<Unit> look();

    static Fixture on(Bridge bridge, Wiring wiring, Run run, Monitor monitor) {
        return new FlashFixture(bridge.spi(wiring), (FlashJob) run.recipe().job(), run, monitor);
    }
}
