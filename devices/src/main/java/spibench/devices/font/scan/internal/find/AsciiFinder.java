package spibench.devices.font.scan.internal.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import spibench.devices.Range;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.scan.internal.measure.AsciiInk;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Formats;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;
import spibench.devices.font.scan.internal.measure.UpperHalf;

/** Finds ASCII fonts. Each starts with a blank space, so only the ends of runs of zeros need a look. */
public final class AsciiFinder {
    /** From ' ' to '~'. Whether more slots follow is for the neighbours to say. */
    private static final GlyphIndex INDEX = GlyphIndex.of(SlotOrder.ASCII, AsciiInk.PRINTABLE + 1);

    /** The ink pattern shows as long as the address is right to within an eighth of a record. */
    private static final int TRIES_PER_RECORD = 4;

    private final Dump dump;
    private final NavigableMap<Integer, List<GlyphFormat>> formats = Formats.latin();
    private final int[] sizes = formats.keySet().stream().mapToInt(size -> size).toArray();
    private final Aligner aligner = new Aligner(Script.LATIN, INDEX);

    private final Aligner shortAligner = new Aligner(Script.LATIN, GlyphIndex.of(SlotOrder.ASCII, AsciiInk.TO_Z + 1));
    private final UpperHalf upperHalf = new UpperHalf();

    private record Guess(int firstInk, int size, double match) {}

    public AsciiFinder(Dump dump) {
        this.dump = dump;
    }

    /** The tables whose '!' starts in this part of the dump. */
    public List<Candidate> find(Range part) {
        List<Candidate> found = new ArrayList<>();
        int zeros = 0;
        for (int at = part.start(); at < part.end(); at++) {
            if (dump.at(at) == 0) {
                zeros++;
                continue;
            }
            // The width before a proportional space is not blank.
            if (zeros + Records.WIDTH_BYTES >= sizes[0]) {
                tableAt(at, zeros + Records.WIDTH_BYTES)
                        .map(table -> alignedWithUpperHalf(table, part))
                        .ifPresent(found::add);
            }
            zeros = 0;
        }
        return found;
    }

    /** Accents and box lines reach rows that ASCII leaves blank, and so rule out some of the addresses. */
    private Candidate alignedWithUpperHalf(Candidate table, Range part) {
        List<Records> starts = table.starts().stream()
                .map(start -> table.records(dump, start.address()))
                .toList();
        Records first = starts.get(0);
        return starts.size() == 1
                ? table
                : upperHalf
                        .identify(first, table.format(), ' ', (part.end() - first.address()) / first.size())
                        .flatMap(index -> new Aligner(Script.LATIN, index).align(List.of(table.format()), starts))
                        .map(whole -> table.withStarts(whole.starts()))
                        .orElse(table);
    }

    /** The table, if any, in whose '!' this first ink after a blank of this length lies. */
    private Optional<Candidate> tableAt(int firstInk, int blank) {
        List<Guess> guesses = new ArrayList<>();
        for (int i = 0; i < sizes.length && sizes[i] <= blank; i++) {
            double match = inkMatch(firstInk, sizes[i]);
            if (match > 0) {
                guesses.add(new Guess(firstInk, sizes[i], match));
            }
        }
        if (guesses.isEmpty()) {
            return Optional.empty();
        }
        // Sizes a byte or two off match the ink too. Widths expose them at once; fixed cells take an alignment each.
        guesses.sort(Comparator.comparingDouble(Guess::match).reversed());
        return firstAligned(guesses, true).or(() -> firstAligned(guesses, false));
    }

    private double inkMatch(int firstInk, int size) {
        double best = 0;
        for (int i = 0; i < TRIES_PER_RECORD; i++) {
            best = Math.max(best, AsciiInk.match(dump, firstInk - i * size / TRIES_PER_RECORD, size));
        }
        return best;
    }

    private Optional<Candidate> firstAligned(List<Guess> guesses, boolean proportional) {
        return guesses.stream()
                .flatMap(guess -> align(guess, proportional).stream())
                .findFirst();
    }

    private Optional<Candidate> align(Guess guess, boolean proportional) {
        int size = guess.size();
        List<Records> starts = IntStream.range(0, size)
                .mapToObj(depth -> new Records(dump, guess.firstInk() - depth - size, size))
                .filter(start -> !proportional || start.from(1).haveWidths(AsciiInk.TO_Z))
                .toList();
        List<GlyphFormat> tried = formats(size, proportional);
        Optional<Candidate> toZ = shortAligner.align(tried, starts);
        return toZ.filter(table -> table.starts().stream()
                        .anyMatch(start -> AsciiInk.goesOnAfterZ(
                                table.records(dump, start.address()).from(1))))
                .flatMap(table -> aligner.align(List.of(table.format()), starts))
                .or(() -> toZ);
    }

    private List<GlyphFormat> formats(int size, boolean proportional) {
        return formats.getOrDefault(size, List.of()).stream()
                .filter(format -> format.proportional() == proportional)
                .toList();
    }
}
