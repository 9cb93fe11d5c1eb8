package spibench.station;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.bench.Judge;
import spibench.station.records.Database;

/**
 * How a station runs, whatever its recipe.
 *
 * @param name the station's name in the records
 * @param wiring pins that override the recipe's
 * @param clock overrides the recipe's
 * @param recoveryFolder where a failed write leaves the neighbouring bytes that it erased
 * @param pollInterval between looks at a socket
 * @param judges who judges the patterns of a display in a socket that has no buttons, by the socket's name
 */
public record StationSettings(
        String name,
        Database database,
        Goal goal,
        Wiring wiring,
        Optional<Frequency> clock,
        Path recoveryFolder,
        Duration pollInterval,
        Optional<Function<String, Judge>> judges) {
    /** Several looks fit into the time that a hand needs to change a chip. */
    public static final Duration USUAL_POLL_INTERVAL = Duration.ofMillis(150);

    /**
     * When the run ends by itself.
     *
     * @param once each socket does only the unit that is seated now
     * @param units how many units to take, good or bad; one that is seated again does not count again
     */
    public record Goal(boolean once, long units) {
        public static final Goal ENDLESS = new Goal(false, Long.MAX_VALUE);
        public static final Goal ONCE = new Goal(true, Long.MAX_VALUE);

        public Goal {
            if (units < 1) {
                throw new InputException(Message.of("The count must be at least 1."));
            }
        }

        public static Goal count(long units) {
            return new Goal(false, units);
        }
    }
}
