package spibench.tools.cli.station;

import java.time.Duration;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * How quickly simulated units are changed.
 *
 * @param delay gives the time before each taking out and each putting in
 * @param realTime whether units take as long as real ones, or only as long as it takes to compute them
 */
record Hand(Supplier<Duration> delay, boolean realTime) {
    static Hand human(RandomGenerator random) {
        return new Hand(() -> Duration.ofMillis(random.nextInt(400, 1400)), true);
    }
}
