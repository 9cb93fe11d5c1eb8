package spibench.devices.font.scan.internal.find;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.scan.internal.measure.Box;
import spibench.devices.font.scan.internal.measure.CellReader;
import spibench.devices.font.scan.internal.measure.DigitSigns;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;

/**
 * Turns the rough address of ten fixed-width digits into a format and addresses. Ten glyphs are too few for {@link
 * Aligner}: moving along them trades a light '1' for a heavy '9', which outweighs a split. So the shapes decide.
 */
final class DigitAligner {
    private static final int[] DIGITS = IntStream.range(0, 10).toArray();
    private static final int[] OVERLAY = {0};

    /** The shapes are compared at this many addresses, divided by the record size, and at no fewer than the next. */
    private static final int BYTES_COMPARED = 420;

    private static final int FEWEST_COMPARED = 2;

    /** Cutting a row off can make a digit a little more like its template, so a smaller lead than this counts for nothing. */
    private static final double CLEAR_LEAD = 0.08;

    /** Cutting off the tail of a last ',' makes its box smaller. Each dot that is kept outweighs this much area. */
    private static final int INK_CREDIT = 4;

    private final GlyphIndex index;

    private record Trial(Records start, int split, int areaOfEnds) {}

    private record Reading(GlyphFormat format, Records records, double likeness) {}

    DigitAligner(GlyphIndex index) {
        this.index = index;
    }

    /** Empty if none of these formats shows digits within half a record of the address. Signs end by {@code limit}. */
    Optional<Candidate> align(List<GlyphFormat> formats, Records rough, int limit) {
        Dump overlay = overlay(rough);
        List<Reading> readings = formats.stream()
                .flatMap(format -> likelyStarts(format, rough, overlay)
                        .map(start -> new Reading(format, start, Script.DIGITS.likeness(start, format, index))))
                .toList();
        return readings.stream()
                .max(Comparator.comparingDouble(Reading::likeness))
                .filter(best -> best.likeness() >= Script.DIGITS.leastLikeness())
                .flatMap(best -> readings.stream()
                        .filter(reading -> reading.format().equals(best.format())
                                && reading.likeness() >= best.likeness() - CLEAR_LEAD)
                        .findFirst())
                .map(best -> candidate(best, limit));
    }

    /** The inner digits laid over each other, three times in a row, so that any address cuts the same ink. */
    private static Dump overlay(Records rough) {
        int size = rough.size();
        byte[] bytes = new byte[3 * size];
        for (int i = 0; i < bytes.length; i++) {
            for (int digit = 1; digit < DIGITS.length - 1; digit++) {
                bytes[i] |= rough.dump().bytes()[rough.addressOf(digit) + i % size];
            }
        }
        return new Dump(bytes);
    }

    /** The addresses that split the overlay least, without those that only move the same glyphs in their cells. */
    private static Stream<Records> likelyStarts(GlyphFormat format, Records rough, Dump overlay) {
        int size = rough.size();
        CellReader reader = new CellReader(overlay, format);
        Map<Records, Integer> splits = new LinkedHashMap<>();
        for (Records start : rough.nearby(size / 2)) {
            if (start.exist(DIGITS.length)) {
                Records turned = new Records(overlay, size + start.address() - rough.address(), size);
                splits.put(start, reader.misalignment(turned, OVERLAY));
            }
        }
        // Foreign bytes in the first or the last record can only widen its box.
        int least = splits.values().stream().min(Comparator.naturalOrder()).orElse(0);
        CellReader ends = new CellReader(rough.dump(), format);
        Set<List<Integer>> seen = new HashSet<>();
        return splits.entrySet().stream()
                .map(start -> new Trial(
                        start.getKey(),
                        start.getValue(),
                        start.getValue() > least
                                ? 0
                                : ends.inkBox(start.getKey(), 0).area()
                                        + ends.inkBox(start.getKey(), 9).area()))
                .sorted(Comparator.comparingInt(Trial::split).thenComparingInt(Trial::areaOfEnds))
                .filter(trial -> seen.add(List.of(
                        trial.split(), trial.start().ink(0), trial.start().ink(9))))
                .limit(Math.max(FEWEST_COMPARED, BYTES_COMPARED / size))
                .map(Trial::start);
    }

    private Candidate candidate(Reading best, int limit) {
        Records records = best.records();
        CellReader reader = new CellReader(records.dump(), best.format());
        int split = reader.misalignment(records, DIGITS);
        List<Records> equal = records.nearby(records.size() - 1).stream()
                .filter(start -> start.exist(DIGITS.length)
                        && Arrays.stream(DIGITS).allMatch(digit -> start.ink(digit) == records.ink(digit))
                        && reader.misalignment(start, DIGITS) == split)
                .toList();
        Box ink = reader.inkBox(records, DIGITS);
        boolean fillsCell = ink.height() == best.format().height()
                || ink.width() == best.format().width();
        return withSigns(best, equal.size() == 1 && fillsCell ? nearlyAsGood(best) : equal, reader, limit);
    }

    /** Without a margin, a row that is moved to the other side of the cell hardly shows. The neighbours must decide. */
    private List<Records> nearlyAsGood(Reading best) {
        return best.records().nearby(best.records().size() / 16 + 1).stream()
                .filter(start -> start.exist(DIGITS.length)
                        && Script.DIGITS.likeness(start, best.format(), index) >= best.likeness() - CLEAR_LEAD)
                .toList();
    }

    /** Signs such as ',' and '$' reach rows that no digit does, and so rule out some of the addresses. */
    private static Candidate withSigns(Reading best, List<Records> starts, CellReader reader, int limit) {
        Map<Records, DigitSigns.Reading> readings = new LinkedHashMap<>();
        for (Records start : starts) {
            int room = (limit - start.address()) / start.size();
            readings.put(start, DigitSigns.read(start, best.format(), room));
        }
        Comparator<DigitSigns.Reading> byMerit = Comparator.comparingInt(
                        (DigitSigns.Reading reading) -> reading.index().slots())
                .thenComparing(reading -> reading.doubts().isEmpty());
        DigitSigns.Reading fullest = Collections.max(readings.values(), byMerit);
        GlyphIndex longest = fullest.index();
        int[] signs = IntStream.range(DIGITS.length, longest.slots()).toArray();
        NavigableMap<Integer, List<Candidate.Start>> bySplit = readings.entrySet().stream()
                .filter(reading -> byMerit.compare(reading.getValue(), fullest) == 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.groupingBy(
                        start -> reader.misalignment(start, signs)
                                - INK_CREDIT
                                        * Arrays.stream(signs).map(start::ink).sum(),
                        TreeMap::new,
                        Collectors.mapping(start -> new Candidate.Start(start.address(), 0), Collectors.toList())));
        return new Candidate(
                Script.DIGITS, best.format(), longest, bySplit.firstEntry().getValue(), best.likeness(), List.of());
    }
}
