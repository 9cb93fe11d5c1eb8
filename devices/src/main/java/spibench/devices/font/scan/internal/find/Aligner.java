package spibench.devices.font.scan.internal.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.scan.internal.measure.CellReader;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;

/** Turns a record size and a rough address into a format and the addresses at which no glyph is split. */
final class Aligner {
    /** Hundreds of addresses are tried on a few glyphs in every format, and only the better ones on more. */
    private static final List<Integer> GLYPHS_PER_ROUND = List.of(12, 60);

    /** One address in this many survives a round, and never fewer than {@link #FEWEST_SURVIVORS}. */
    private static final int KEEP_ONE_IN = 6;

    private static final int FEWEST_SURVIVORS = 8;

    /** So few glyphs may rank the right address second or third, so a format is judged by the best of several. */
    private static final int STARTS_TO_COMPARE = 3;

    /** The likeness that earns a format a look at the whole table. The right one has it even a row or two off. */
    private static final double LEAST_LIKENESS = 0.35;

    /** Wrong formats reach about 0.6 at most, so after one this good the rest need not be tried. */
    private static final double DECISIVE_LIKENESS = 0.75;

    /** A row that only one glyph reaches can suit its neighbour as well, so such addresses stay in the running. */
    private static final double MOST_SPLIT_ROWS = 1.5;

    private final Script script;
    private final GlyphIndex index;
    private final int[] samples;

    private record Trial(Records records, int misalignment) {}

    private record Reading(GlyphFormat format, CellReader reader, List<Records> starts, double bestLikeness) {}

    Aligner(Script script, GlyphIndex index) {
        this.script = script;
        this.index = index;
        this.samples = script.samples(index);
    }

    /** The best of these formats at the best of these starts; empty if none shows the script's characters. */
    Optional<Candidate> align(List<GlyphFormat> formats, List<Records> starts) {
        List<Records> possible =
                starts.stream().filter(start -> start.exist(index.slots())).toList();
        if (possible.isEmpty()) {
            return Optional.empty();
        }
        List<Reading> readings = new ArrayList<>();
        for (GlyphFormat format : formats) {
            Reading reading = read(format, possible);
            readings.add(reading);
            if (reading.bestLikeness() >= DECISIVE_LIKENESS) {
                break;
            }
        }
        return readings.stream()
                .max(Comparator.comparingDouble(Reading::bestLikeness))
                .filter(reading -> reading.bestLikeness() >= LEAST_LIKENESS)
                .map(this::finish)
                .filter(candidate -> candidate.likeness() >= script.leastLikeness());
    }

    private Reading read(GlyphFormat format, List<Records> starts) {
        CellReader reader = new CellReader(starts.get(0).dump(), format);
        List<Records> left = starts;
        for (int glyphs : GLYPHS_PER_ROUND) {
            int survivors = Math.max(FEWEST_SURVIVORS, left.size() / KEEP_ONE_IN);
            left = left.size() == 1 ? left : bestAligned(reader, left, script.run(index, glyphs), survivors);
        }
        double bestLikeness = left.stream()
                .limit(STARTS_TO_COMPARE)
                .mapToDouble(start -> script.likeness(start, format, index))
                .max()
                .orElseThrow();
        return new Reading(format, reader, left, bestLikeness);
    }

    private Candidate finish(Reading reading) {
        CellReader reader = reading.reader();
        List<Trial> trials = reading.starts().stream()
                .map(start -> new Trial(start, reader.misalignment(start, samples) + areaOfEnds(reader, start)))
                .sorted(Comparator.comparingInt(Trial::misalignment))
                .toList();
        int least = trials.get(0).misalignment();
        double row = reading.format().width();
        List<Trial> close = trials.stream()
                .filter(trial -> trial.misalignment() - least <= MOST_SPLIT_ROWS * row)
                .toList();
        int blankest = close.stream().mapToInt(this::inkInSpace).min().orElseThrow();
        List<Candidate.Start> starts = close.stream()
                .filter(trial -> inkInSpace(trial) == blankest)
                .map(trial -> new Candidate.Start(trial.records().address(), (trial.misalignment() - least) / row))
                .sorted(Comparator.comparingInt(Candidate.Start::address))
                .toList();
        double likeness = script.likeness(trials.get(0).records(), reading.format(), index);
        return new Candidate(script, reading.format(), index, starts, likeness, List.of());
    }

    /** Foreign bytes in the first or last record can only widen its box, though their dots may well touch. */
    private int areaOfEnds(CellReader reader, Records records) {
        return reader.inkBox(records, 0).area()
                + reader.inkBox(records, index.slots() - 1).area();
    }

    private int inkInSpace(Trial trial) {
        return Character.isSpaceChar(index.characterAt(0).orElse(0))
                ? trial.records().ink(0)
                : 0;
    }

    /** The best so many, best first, and any that tie with the last of them. */
    private static List<Records> bestAligned(CellReader reader, List<Records> starts, int[] slots, int count) {
        List<Trial> trials = starts.stream()
                .map(start -> new Trial(start, reader.misalignment(start, slots)))
                .sorted(Comparator.comparingInt(Trial::misalignment))
                .toList();
        int worst = trials.get(Math.min(count, trials.size()) - 1).misalignment();
        return trials.stream()
                .takeWhile(trial -> trial.misalignment() <= worst)
                .map(Trial::records)
                .toList();
    }
}
