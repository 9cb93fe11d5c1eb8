package spibench.tools.usecase.station;

import java.time.Duration;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * How quickly simulated units are changed.
 *
 * @param delay gives the time before each taking out and each putting in
 * @param realTime whether units take as long as real ones, or only as long as it takes to compute them
 */
record OperatorPace(Supplier<Duration> delay, boolean realTime) {
    static OperatorPace human(RandomGenerator random) {
        return new OperatorPace(() -> Duration.ofMillis(random.nextInt(400, 1400)), true);
    }
}
