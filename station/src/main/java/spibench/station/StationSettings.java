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
        Optional<Function<String, Judge>> judges,
        Options options) {
    /** Several looks fit into the time that a hand needs to change a chip. */
    public static final Duration USUAL_POLL_INTERVAL = Duration.ofMillis(150);

    /**
     * When the run ends by itself.
     *
     * @param once each socket does only the unit that is seated now
     * @param units how many units to take, good or bad; one that is seated again does not count again
     * @param good how many good units to make; never more are started than could be needed
     */
    public record Goal(boolean once, long units, long good) {
        public static final Goal ENDLESS = new Goal(false, Long.MAX_VALUE);
        public static final Goal ONCE = new Goal(true, Long.MAX_VALUE);

        /** @throws InputException if a count is below 1 */
        public Goal {
            if (units < 1 || good < 1) {
                throw new InputException(Message.of("The count must be at least 1."));
            }
        }

        public Goal(boolean once, long units) {
            this(once, units, Long.MAX_VALUE);
        }

        public static Goal count(long units) {
            return new Goal(false, units);
        }

        public static Goal goodUnits(long good) {
            return new Goal(false, Long.MAX_VALUE, good);
        }
    }

    /** What a run does with its units. */
    public enum Mode {
        MAKE,
        /** As {@code MAKE}, and it takes returning units that the recipe would refuse. */
        REWORK,
        /** It checks that each chip holds what the recipe writes, and changes nothing. */
        VERIFY_ONLY
    }

    /**
     * What differs from one run to the next.
     *
     * @param serial for a recipe with a pattern, the serial of the run's only unit
     * @param patience how long the line waits for a database that is away or locked
     */
    public record Options(Mode mode, Optional<String> serial, Duration patience) {
        public static final Options USUAL = new Options(Mode.MAKE, Optional.empty());

        public Options(Mode mode, Optional<String> serial) {
            this(mode, serial, Duration.ofMinutes(5));
        }
    }

    /** With the usual options. */
    @SuppressWarnings("checkstyle:ParameterNumber")
    public StationSettings(
            String name,
            Database database,
            Goal goal,
            Wiring wiring,
            Optional<Frequency> clock,
            Path recoveryFolder,
            Duration pollInterval,
            Optional<Function<String, Judge>> judges) {
        this(name, database, goal, wiring, clock, recoveryFolder, pollInterval, judges, Options.USUAL);
    }
}
