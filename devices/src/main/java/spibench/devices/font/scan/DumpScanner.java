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
import spibench.devices.font.scan.internal.find.ExtensionTables;
import spibench.devices.font.scan.internal.find.HanziFinder;
import spibench.devices.font.scan.internal.find.WidthRunFinder;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.place.Placer;
import spibench.devices.font.scan.internal.place.Placer.Placed;

/**
 * Runs the finders, the surest first, each on what the others left. The order matters: a Chinese font holds a whole
 * row of full-width ASCII, and an ASCII font holds the ten digits.
 */
final class DumpScanner {
    private final Dump dump;
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Range> taken = new ArrayList<>();

    DumpScanner(Dump dump) {
        this.dump = dump;
    }

    FontScan scan() {
        List<FoundCodeTable> codeTables = CodeTableFinder.find(dump).stream()
                .map(found -> new FoundCodeTable(found.table(), found.agreement()))
                .toList();
        List<Range> codeRanges =
                codeTables.stream().map(found -> found.table().range()).toList();
        taken.addAll(codeRanges);
        accept(HanziFinder.find(dump));
        searchRest(new AsciiFinder(dump)::find);
        searchRest(new WidthRunFinder(dump)::find);
        candidates.sort(Comparator.comparingInt(Candidate::lowestAddress));

        List<Placed> placed = new Placer(dump).place(ExtensionTables.separate(dump, candidates), codeRanges);
        FontDescriber describer = new FontDescriber(
                dump,
                Stream.concat(
                                placed.stream().map(Placed::address),
                                codeRanges.stream().map(Range::start))
                        .toList());
        List<FoundFont> fonts = placed.stream().map(describer::describe).toList();
        List<Range> explained = new ArrayList<>(codeRanges);
        fonts.forEach(font -> explained.addAll(font.table().ranges()));
        return new FontScan(
                dump.length(),
                fonts,
                codeTables,
                dump.outside(explained).stream()
                        .flatMap(gap -> Unexplained.in(dump, gap).stream())
                        .toList());
    }

    private void searchRest(Function<Range, List<Candidate>> finder) {
        accept(dump.outside(taken).stream()
                .flatMap(part -> finder.apply(part).stream())
                .toList());
    }

    /** Where two readings of the same bytes compete, the one with the better shapes wins. */
    private void accept(List<Candidate> found) {
        for (Candidate candidate : found.stream()
                .sorted(Comparator.comparingDouble(Candidate::likeness).reversed())
                .toList()) {
            List<Range> claimed = candidate.claimed();
            Range main = claimed.get(claimed.size() - 1);
            if (taken.stream().noneMatch(range -> range.contains(main.start() + main.length() / 2))) {
                candidates.add(candidate);
                taken.addAll(claimed);
            }
        }
    }
}
