package spibench.devices.flash;

import java.time.Duration;
import java.util.List;
import spibench.devices.Range;
import spibench.devices.chip.Eraser;
import spibench.devices.flash.internal.plan.Steps;

/**
 * The least work that makes a chip hold an image. All lists are in the order of their addresses.
 *
 * @param programs each within one page
 * @param restored bytes outside the image that an erase takes with it and that are put back
 * @param verified everything that is read back afterwards
 * @param estimate the chip's typical busy times plus the bytes on the wire
 */
public record WritePlan(
        List<Erase> erases, List<Range> programs, List<Range> restored, List<Range> verified, Duration estimate) {
    /** One erase command and the addresses that it clears. */
    public record Erase(Eraser eraser, Range range) {}

    public WritePlan {
        erases = List.copyOf(erases);
        programs = List.copyOf(programs);
        restored = List.copyOf(restored);
        verified = List.copyOf(verified);
    }

    static WritePlan of(Steps steps, List<Range> restored) {
        return new WritePlan(
                steps.erases().stream()
                        .map(erase -> new Erase(erase.eraser(), erase.range()))
                        .toList(),
                steps.programs(),
                restored,
                steps.verified(),
                steps.estimate());
    }

    /** Whether the chip already holds the image. */
    public boolean isEmpty() {
        return erases.isEmpty() && programs.isEmpty();
    }
}
