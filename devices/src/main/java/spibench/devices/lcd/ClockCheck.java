package spibench.devices.lcd;

import java.time.Duration;
import java.util.Optional;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Verdict;

/**
 * A period of the time base, or a time-out of the watchdog, against what a good chip can give. Times are counted in
 * the bridge's waits, so they read short on a bridge whose waits run long; {@code shortest} allows for that. For a
 * chip whose tolerance is not known, the limits are those of what can be measured.
 *
 * @param measured empty if IRQ# gave nothing to measure
 * @param finding a pass or a fail, with the figures or the fault in words
 */
public record ClockCheck(
        Duration nominal, Duration shortest, Duration longest, Optional<Duration> measured, Finding finding) {
    public boolean passed() {
        return finding.verdict() == Verdict.PASS;
    }
}
