package spibench.devices.font.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import spibench.devices.Range;
import spibench.devices.font.scan.internal.find.AsciiFinder;
import spibench.devices.font.scan.internal.find.Candidate;
import spibench.devices.font.scan.internal.find.CodeTableFinder;
import spibench.devices.font.scan.internal.find.DigitFinder;
import spibench.devices.font.scan.internal.find.ExtensionFinder;
import spibench.devices.font.scan.internal.find.ExtensionTables;
import spibench.devices.font.scan.internal.find.FullWidthRows;
import spibench.devices.font.scan.internal.find.HanziFinder;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.place.Placer;
import spibench.devices.font.scan.internal.place.Placer.Placed;

/**
 * Runs the finders, the surest first, each on what the others left. The order matters: a Chinese font holds a whole
 * row of full-width ASCII, and an ASCII font holds the ten digits.
 */
final class DumpScanner {
    private final Dump dump;
    private final FullWidthRows fullWidthRows;
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Range> unrecognised = new ArrayList<>();
    private final List<Range> taken = new ArrayList<>();

    DumpScanner(Dump dump) {
        this.dump = dump;
        this.fullWidthRows = new FullWidthRows(dump);
    }

    FontScan scan() {
        List<FoundCodeTable> codeTables = CodeTableFinder.find(dump).stream()
                .map(found -> new FoundCodeTable(found.table(), found.agreement()))
                .toList();
        List<Range> codeRanges =
                codeTables.stream().map(found -> found.table().range()).toList();
        taken.addAll(codeRanges);
        HanziFinder.Found hanzi = HanziFinder.find(dump);
        bestFirst(hanzi.fonts()).forEach(this::accept);
        hanzi.unreadable().forEach(this::markUnrecognised);
        DigitFinder digits = new DigitFinder(dump);
        searchRest(new AsciiFinder(dump)::find);
        searchRest(new ExtensionFinder(dump)::find);
        searchRest(digits::findProportional);
        searchRest(digits::findFixed);

        List<FoundFont> fonts = describe(codeRanges);
        List<Range> explained = new ArrayList<>(codeRanges);
        fonts.forEach(font -> explained.addAll(font.table().ranges()));
        return new FontScan(dump.length(), fonts, codeTables, Unexplained.outside(dump, explained, unrecognised));
    }

    private List<FoundFont> describe(List<Range> codeRanges) {
        candidates.sort(Comparator.comparingInt(Candidate::lowestAddress));
        List<Placed> placed = new Placer(dump).place(ExtensionTables.separate(dump, candidates), codeRanges);
        FontDescriber describer = new FontDescriber(
                dump,
                Stream.concat(
                                placed.stream().map(Placed::address),
                                codeRanges.stream().map(Range::start))
                        .toList());
        return placed.stream().map(describer::describe).toList();
    }

    private void searchRest(Function<Range, List<Candidate>> finder) {
        for (Range part : dump.outside(taken)) {
            for (Candidate candidate : bestFirst(finder.apply(part))) {
                if (isFree(candidate)) {
                    fullWidthRows
                            .fontAround(candidate, part)
                            .ifPresentOrElse(this::markUnrecognised, () -> accept(candidate));
                }
            }
        }
    }

    /** Where two readings of the same bytes compete, the one with the better shapes wins. */
    private static List<Candidate> bestFirst(List<Candidate> found) {
        return found.stream()
                .sorted(Comparator.comparingDouble(Candidate::likeness).reversed())
                .toList();
    }

    private boolean isFree(Candidate candidate) {
        List<Range> claimed = candidate.claimed();
        Range main = claimed.get(claimed.size() - 1);
        return taken.stream().noneMatch(range -> range.contains(main.start() + main.length() / 2));
    }

    private void accept(Candidate candidate) {
        if (isFree(candidate)) {
            candidates.add(candidate);
            taken.addAll(candidate.claimed());
        }
    }

    private void markUnrecognised(Range font) {
        unrecognised.add(font);
        taken.add(font);
    }
}
