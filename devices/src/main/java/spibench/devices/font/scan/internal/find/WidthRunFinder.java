package spibench.devices.font.scan.internal.find;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import spibench.devices.Range;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.scan.internal.measure.AsciiInk;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Formats;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;

/**
 * Finds the proportional tables that have no space to mark their start, by their run of widths: large digits, and the
 * half-width extension characters, which begin with '!' to '~'.
 */
public final class WidthRunFinder {
    private static final GlyphIndex DIGITS = GlyphIndex.list("0123456789");
    private static final GlyphIndex PRINTABLE = GlyphIndex.ascii('!', AsciiInk.PRINTABLE);

    /** Digits but '1' are about equally wide: the narrowest has at least this share of the widest. */
    private static final double DIGIT_EVENNESS = 0.75;

    private final Dump dump;
    private final NavigableMap<Integer, List<GlyphFormat>> formats = Formats.usualProportional();
    private final int[] sizes = formats.keySet().stream().mapToInt(size -> size).toArray();
    private final Aligner digits = new Aligner(Script.DIGITS, DIGITS);
    private final Aligner printable = new Aligner(Script.LATIN, PRINTABLE);

    public WidthRunFinder(Dump dump) {
        this.dump = dump;
    }

    /** The tables that lie wholly in this part of the dump. */
    public List<Candidate> find(Range part) {
        List<Candidate> found = new ArrayList<>();
        for (int at = part.start(); at + DIGITS.slots() * sizes[0] <= part.end(); at++) {
            if (mayStartTable(at)) {
                Optional<Candidate> table = tableAt(at, part.end());
                if (table.isPresent()) {
                    found.add(table.get());
                    at = table.get().at(at).range().end() - 1;
                }
            }
        }
        return found;
    }

    /** A glyph's ink is at the left, so its cell does not begin like two more widths, as a list of numbers does. */
    private boolean mayStartTable(int at) {
        return Records.isWidth(dump, at) && !(Records.isWidth(dump, at + 2) && Records.isWidth(dump, at + 4));
    }

    private Optional<Candidate> tableAt(int address, int limit) {
        for (int i = 0; i < sizes.length && address + DIGITS.slots() * sizes[i] <= limit; i++) {
            if (Records.isWidth(dump, address + sizes[i])) {
                Optional<Candidate> table = examine(new Records(dump, address, sizes[i]));
                if (table.isPresent()) {
                    return table;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Candidate> examine(Records records) {
        if (AsciiInk.match(records) > 0 && records.haveWidths(PRINTABLE.slots())) {
            return align(printable, records);
        }
        if (records.haveWidths(DIGITS.slots()) && mayBeDigits(records)) {
            return align(digits, records);
        }
        return Optional.empty();
    }

    /** This only thins out the runs that the shapes must judge. */
    private static boolean mayBeDigits(Records records) {
        if (Math.max(records.ink(1), records.ink(7)) >= Math.min(records.ink(6), records.ink(8))) {
            return false;
        }
        IntSummaryStatistics widths = IntStream.range(0, DIGITS.slots())
                .filter(digit -> digit != 1)
                .map(digit -> records.dump().at(records.addressOf(digit) + 1))
                .summaryStatistics();
        return widths.getMin() >= DIGIT_EVENNESS * widths.getMax();
    }

    private Optional<Candidate> align(Aligner aligner, Records records) {
        return aligner.align(formats.getOrDefault(records.size(), List.of()), List.of(records));
    }
}
