package spibench.tools.usecase.flash;

import java.time.Duration;
import java.util.List;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.WritePlan;
import spibench.devices.image.Image;

/**
 * What a write or erase did, or would do.
 *
 * @param seconds measured, or under {@code dryRun} estimated
 */
public record ChangeSummary(
        String chip,
        boolean dryRun,
        int address,
        int length,
        int bytes,
        List<Range> erases,
        int pagePrograms,
        int bytesRestored,
        int bytesVerified,
        double seconds) {
    static ChangeSummary of(Chip chip, Image image, WritePlan plan, boolean dryRun, Duration time) {

        return new ChangeSummary(
                chip.name(),
                dryRun,
                image.span().start(),
                image.span().length(),
                image.size(),
                plan.erases().stream().map(WritePlan.Erase::range).toList(),
                plan.programs().size(),
                total(plan.restored()),
                total(plan.verified()),
                time.toMillis() / 1e3);
    }

    private static int total(List<Range> ranges) {
        return ranges.stream().mapToInt(Range::length).sum();
    }
}
