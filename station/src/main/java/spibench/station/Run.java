package spibench.station;

import java.util.function.Supplier;
import spibench.station.recipe.Recipe;
import spibench.station.records.Ledger;

/** What the sockets of one run share. */
record Run(
        Recipe recipe,
        StationSettings settings,
        Supplier<Shift> shift,
        Gate gate,
        Ledger ledger,
        Reception reception,
        Scoreboard scoreboard) {
    boolean isOnce() {
        return settings.goal().once();
    }

    /** Waits for the next look at a socket; false if the line has stopped. */
    boolean awaitNextLook() {
        return gate.staysOpenFor(settings.pollInterval());
    }
}
