package spibench.tools.cli.flash;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spibench.devices.Range;
import spibench.devices.flash.Flash;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFormat;
import spibench.tools.cli.Report;
import spibench.tools.usecase.flash.ChangeSummary;

/**
 * The parts of a chip that were read or checked. {@code summary} is the sentence for people.
 *
 * @param address with {@code length}, from the first of the ranges to the last
 * @param format that of the file, if there is one
 * @param crc32 that of the file's data
 */
record RangeReport(
        String chip,
        int address,
        int length,
        List<Range> ranges,
        long clockHz,
        @Nullable ImageFormat format,
        @Nullable String crc32,
        String summary)
        implements Report {
    static RangeReport of(Flash flash, List<Range> ranges, String summary) {
        int start = ranges.get(0).start();
        return new RangeReport(
                flash.chip().name(),
                start,
                ranges.get(ranges.size() - 1).end() - start,
                ranges,
                flash.clock().hertz(),
                null,
                null,
                summary);
    }

    RangeReport withFile(ImageFormat kind, Image data) {
        return new RangeReport(chip, address, length, ranges, clockHz, kind, ChangeSummary.crc32(data), summary);
    }

    static String inWords(List<Range> ranges) {
        return ranges.stream().map(Range::toString).collect(Collectors.joining(", "));
    }

    static String inWords(ImageFormat format) {
        return switch (format) {
            case RAW -> "raw binary";
            case HEX -> "Intel HEX";
            case SREC -> "S-records";
        };
    }

    @Override
    public void print(PrintWriter out) {
        out.println(summary);
        if (format != null) {
            out.println("Format: " + inWords(format) + ". CRC-32: " + crc32);
        }
    }
}
