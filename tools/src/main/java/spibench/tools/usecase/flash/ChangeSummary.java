package spibench.tools.usecase.flash;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.WritePlan;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFormat;

/**
 * What a write or erase did, or would do.
 *
 * @param format that of the file that the bytes came from, where the front end knows it
 * @param crc32 of the bytes, in the order of their addresses
 * @param seconds measured, or under {@code dryRun} estimated
 */
public record ChangeSummary(
        String chip,
        boolean dryRun,
        int address,
        int length,
        int bytes,
        @Nullable ImageFormat format,
        String crc32,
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
                null,
                crc32(image),
                plan.erases().stream().map(WritePlan.Erase::range).toList(),
                plan.programs().size(),
                total(plan.restored()),
                total(plan.verified()),
                time.toMillis() / 1e3);
    }

    public ChangeSummary withFormat(ImageFormat used) {
        return new ChangeSummary(
                chip,
                dryRun,
                address,
                length,
                bytes,
                used,
                crc32,
                erases,
                pagePrograms,
                bytesRestored,
                bytesVerified,
                seconds);
    }

    /** Eight hex digits, as zip tools and srecord print them. */
    public static String crc32(Image image) {
        return HexFormat.of().toHexDigits((int) image.crc32());
    }

    private static int total(List<Range> ranges) {
        return ranges.stream().mapToInt(Range::length).sum();
    }
}
