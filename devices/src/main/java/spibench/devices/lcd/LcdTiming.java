package spibench.devices.lcd;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import spibench.core.Frequency;

/**
 * How fast the chip is clocked (GN1622 3.2.2).
 *
 * @param writePhase the least time for which WR# is low, and high
 * @param readPhase the same for RD#
 */
public record LcdTiming(Duration writePhase, Duration readPhase) {
    /** Safe at any supply voltage. */
    public static final LcdTiming THREE_VOLTS = new LcdTiming(Duration.ofNanos(3340), Duration.ofNanos(6670));

    /** Twice as fast, for a chip on 5 V only. */
    public static final LcdTiming FIVE_VOLTS = new LcdTiming(Duration.ofNanos(1670), Duration.ofNanos(3340));

    /** This timing with neither clock above the given one, for long wires or a slow level shifter. */
    public LcdTiming atMost(Frequency clock) {
        Duration phase = clock.timeOf(1).dividedBy(2);
        return new LcdTiming(Collections.max(List.of(writePhase, phase)), Collections.max(List.of(readPhase, phase)));
    }
}
