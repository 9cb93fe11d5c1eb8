package spibench.devices.font.scan.internal.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import spibench.devices.Range;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.scan.internal.measure.DigitInk;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Formats;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;

/** Finds tables that start with the ten digits, in cells of any proportions. */
public final class DigitFinder {
    private static final int DIGITS = 10;
    private static final int NARROWEST = 4;
    private static final GlyphIndex INDEX = GlyphIndex.list("0123456789");

    /** The ink of so few glyphs shows only if the address is right to within a tenth of a record. */
    private static final int TRIES_PER_RECORD = 5;

    /** Digits but '1' are about equally wide: the narrowest has at least this share of the widest. */
    private static final double EVEN_WIDTH = 0.6;

    /** At its own address a table matches by 0.8 or more, and a tenth of a record away by this much. */
    private static final double LEAST_ROUGH_MATCH = 0.74;

    private static final double LEAST_MATCH = 0.78;

    /** Widths are evidence too, which lets hollow and shaded faces pass. */
    private static final double LEAST_MATCH_WITH_WIDTHS = 0.4;

    /** The addresses tried around a rough match, on each side. */
    private static final int FINE_TRIES = 2;

    /** All sizes are tried on so many bytes at a time, which then stay in the processor's cache. */
    private static final int PIECE = 8192;

    private static final int BLOCK = 64;
    private static final int MOST_RUNS_IN_BLOCK = 104;

    private final Dump dump;
    private final DigitAligner aligner = new DigitAligner(INDEX);
    private final NavigableMap<Integer, List<GlyphFormat>> proportional = Formats.digits(true);
    private final NavigableMap<Integer, List<GlyphFormat>> fixed = Formats.digits(false);

    public DigitFinder(Dump dump) {
        this.dump = dump;
    }

    /** The tables in this part of the dump in which a width comes before each glyph. */
    public List<Candidate> findProportional(Range part) {
        int[] sizes = proportional.keySet().stream().mapToInt(size -> size).toArray();
        List<Candidate> found = new ArrayList<>();
        for (int at = part.start(); at + sizes[0] <= part.end(); at++) {
            int width = dump.at(at + 1);
            if (Records.isWidth(dump, at) && width >= NARROWEST) {
                for (int i = 0; i < sizes.length && at + sizes[i] + 1 < part.end(); i++) {
                    int next = dump.at(at + sizes[i] + 1);
                    if (Math.abs(next - width) <= 1 + width / 4 && dump.at(at + sizes[i]) == 0) {
                        tableAround(at, sizes[i], part).ifPresent(found::add);
                    }
                }
            }
        }
        return found;
    }

    /** The table, if any, whose '2' and '3' have these two widths; or whose '5' and '6' have, if one of those is lost. */
    private Optional<Candidate> tableAround(int width, int size, Range part) {
        Optional<Candidate> table = examineProportional(width - 2 * size, size, part);
        boolean lost = width - 5 * size >= part.start()
                && Math.min(dump.ink(width - 3 * size, 2), dump.ink(width - 2 * size, 2)) == 0;
        return table.isEmpty() && lost ? examineProportional(width - 5 * size, size, part) : table;
    }

    private Optional<Candidate> examineProportional(int address, int size, Range part) {
        if (address < part.start()
                || address + DIGITS * size > part.end()
                || !DigitInk.isPlausible(dump, address, size)) {
            return Optional.empty();
        }
        Records records = new Records(dump, address, size);
        return hasWidthsOfDigits(records) && DigitInk.sharing(records) >= LEAST_MATCH_WITH_WIDTHS
                ? bestFormat(records)
                : Optional.empty();
    }

    /** The widths fix the address, so only the format is open. */
    private Optional<Candidate> bestFormat(Records records) {
        return proportional.getOrDefault(records.size(), List.of()).stream()
                .map(format -> new Candidate(
                        Script.DIGITS,
                        format,
                        INDEX,
                        List.of(new Candidate.Start(records.address(), 0)),
                        Script.DIGITS.likeness(records, format, INDEX),
                        List.of()))
                .max(Comparator.comparingDouble(Candidate::likeness))
                .filter(best -> best.likeness() >= Script.DIGITS.leastLikeness());
    }

    private boolean hasWidthsOfDigits(Records records) {
        int lost = 0;
        IntSummaryStatistics widths = new IntSummaryStatistics();
        for (int digit = 0; digit < DIGITS; digit++) {
            int at = records.addressOf(digit);
            if (!Records.isWidth(dump, at) && (dump.ink(at, 2) != 0 || ++lost > 1)) {
                return false;
            }
            if (digit != 1 && dump.at(at + 1) != 0) {
                widths.accept(dump.at(at + 1));
            }
        }
        return widths.getMin() >= EVEN_WIDTH * widths.getMax();
    }

    /** The tables of fixed width in this part of the dump. */
    public List<Candidate> findFixed(Range part) {
        List<Candidate> found = new ArrayList<>();
        for (int start = part.start(); start < part.end(); start += PIECE) {
            Range piece = Range.between(start, Math.min(start + PIECE, part.end()));
            if (mayHoldStrokes(piece)) {
                fixed.keySet().forEach(size -> findFixed(size, piece, part, found));
            }
        }
        return found;
    }

    /** Adds the tables of this record size whose '8' starts in the piece. */
    private void findFixed(int size, Range piece, Range part, List<Candidate> found) {
        int step = (size + TRIES_PER_RECORD / 2) / TRIES_PER_RECORD;
        int first = Math.max(piece.start() - 8 * size, part.start() - step);
        int last = Math.min(piece.end() - 8 * size, part.end() - DIGITS * size + step);
        for (int at = first; at <= last; at += step) {
            // A table at an end of the dump is tried at its first or last possible address.
            int address = Math.min(Math.max(0, at), dump.length() - DIGITS * size);
            if (address >= 0 && DigitInk.isPlausible(dump, address, size)) {
                Optional<Records> match = refined(new Records(dump, address, size), step);
                match.flatMap(records -> aligner.align(fixed.getOrDefault(size, List.of()), records, part.end()))
                        .ifPresent(found::add);
                at += match.isPresent() ? 2 * step : 0;
            }
        }
    }

    /** Whether some block in or beside the piece is neither fill nor as busy as noise, with two runs in each byte. */
    private boolean mayHoldStrokes(Range piece) {
        int end = Math.min(dump.length(), piece.end() + 2 * BLOCK);
        for (int at = Math.max(0, piece.start() - 2 * BLOCK); at + BLOCK <= end; at += BLOCK) {
            int runs = new Records(dump, at, BLOCK).runs(0);
            if (runs > 1 && runs < MOST_RUNS_IN_BLOCK) {
                return true;
            }
        }
        return false;
    }

    /** Aligning is slow, so it is done only where the ink matches well at some address nearby. */
    private static Optional<Records> refined(Records rough, int step) {
        if (DigitInk.match(rough) < LEAST_ROUGH_MATCH) {
            return Optional.empty();
        }
        return IntStream.rangeClosed(-FINE_TRIES, FINE_TRIES)
                .map(k -> rough.address() + k * step / FINE_TRIES)
                .distinct()
                .mapToObj(address -> new Records(rough.dump(), address, rough.size()))
                .filter(records -> records.exist(DIGITS))
                .max(Comparator.comparingDouble(DigitInk::match))
                .filter(records -> DigitInk.match(records) >= LEAST_MATCH);
    }
}
