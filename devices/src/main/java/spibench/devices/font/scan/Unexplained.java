package spibench.devices.font.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import spibench.devices.Range;
import spibench.devices.font.scan.internal.measure.Dump;

/**
 * Bytes that belong to no table found.
 *
 * @param range where they are
 * @param contents what they look like
 */
public record Unexplained(Range range, Contents contents) {
    /** Shorter runs of one value are ordinary in pictures and glyphs, and would only fragment the list. */
    private static final int SHORTEST_FILL = 4096;

    /** Bits for each byte. Glyphs, pictures and code stay under 7; 4 KiB of noise has 7.95. */
    private static final double RANDOM_ENTROPY = 7.5;

    /** What unexplained bytes look like. */
    public enum Contents {
        /** All FF. */
        ERASED,
        /** All 00. */
        ZEROS,
        /** Compressed, scrambled or noise. */
        RANDOM,
        /** Anything else, such as pictures, code, or glyphs of other scripts. */
        DATA,
        /** A Chinese font, in an order or a layout that no map can describe. Its ends are approximate. */
        CHINESE_FONT
    }

    /** All of the dump outside the tables, in order. {@code fonts} are the Chinese fonts that were not recognised. */
    static List<Unexplained> outside(Dump dump, List<Range> tables, List<Range> fonts) {
        List<Range> known = Stream.concat(tables.stream(), fonts.stream()).toList();
        List<Range> notFonts =
                Stream.concat(tables.stream(), dump.outside(fonts).stream()).toList();
        return Stream.concat(
                        dump.outside(known).stream().flatMap(gap -> in(dump, gap).stream()),
                        dump.outside(notFonts).stream().map(font -> new Unexplained(font, Contents.CHINESE_FONT)))
                .sorted(Comparator.comparingInt(part -> part.range().start()))
                .toList();
    }

    /** A gap between tables, with its long runs of fill set apart. */
    private static List<Unexplained> in(Dump dump, Range gap) {
        List<Unexplained> parts = new ArrayList<>();
        int dataStart = gap.start();
        int end;
        for (int at = gap.start(); at < gap.end(); at = end) {
            int value = dump.at(at);
            end = at + 1;
            while (end < gap.end() && dump.at(end) == value) {
                end++;
            }
            if ((value == 0 || value == 0xFF) && end - at >= Math.min(SHORTEST_FILL, gap.length())) {
                addData(parts, dump, Range.between(dataStart, at));
                parts.add(new Unexplained(Range.between(at, end), value == 0 ? Contents.ZEROS : Contents.ERASED));
                dataStart = end;
            }
        }
        addData(parts, dump, Range.between(dataStart, gap.end()));
        return parts;
    }

    private static void addData(List<Unexplained> parts, Dump dump, Range range) {
        if (!range.isEmpty()) {
            parts.add(new Unexplained(range, entropy(dump, range) > RANDOM_ENTROPY ? Contents.RANDOM : Contents.DATA));
        }
    }

    private static double entropy(Dump dump, Range range) {
        int[] counts = new int[256];
        for (int at = range.start(); at < range.end(); at++) {
            counts[dump.at(at)]++;
        }
        return Arrays.stream(counts)
                .filter(count -> count > 0)
                .mapToDouble(count -> count / (double) range.length())
                .map(share -> -share * Math.log(share) / Math.log(2))
                .sum();
    }
}
