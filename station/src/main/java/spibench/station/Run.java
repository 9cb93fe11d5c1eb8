package spibench.station;

import java.util.function.Supplier;
import spibench.station.internal.admission.Admission;
import spibench.station.internal.admission.Intake;
import spibench.station.internal.ledger.Ledger;
import spibench.station.recipe.Recipe;

/** What the sockets of one run share. */
record Run(
        Recipe recipe,
        StationSettings settings,
        Supplier<Shift> shift,
        Intake intake,
        Ledger ledger,
        Admission admission,
        Scoreboard scoreboard) {
    boolean isOnce() {
        return settings.goal().once();
    }

    /** Waits for the next look at a socket; false if the line has stopped. */
    boolean awaitNextLook() {
        return intake.staysOpenFor(settings.pollInterval());
    }
}
