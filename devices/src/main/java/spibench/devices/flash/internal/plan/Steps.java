package spibench.devices.flash.internal.plan;

import java.time.Duration;
import java.util.List;
import spibench.devices.Range;
import spibench.devices.chip.Eraser;

/**
 * The work of one write, in the order of its addresses.
 *
 * @param programs each within one page
 * @param verified everything that is read back afterwards
 */
public record Steps(List<Erase> erases, List<Range> programs, List<Range> verified, Duration estimate) {
    /** One erase command and the addresses that it clears. */
    public record Erase(Eraser eraser, Range range) {}
}
