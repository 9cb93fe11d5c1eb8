package spibench.devices.font.scan.internal.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import spibench.devices.Range;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.scan.internal.find.Candidate;
import spibench.devices.font.scan.internal.find.ExtensionTables;
import spibench.devices.font.scan.internal.measure.Box;
import spibench.devices.font.scan.internal.measure.CellReader;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;

/**
 * Chooses among the addresses that suit a table's glyphs equally well. Each gets points for the signs of a table's
 * start and end; tables that touch get points together, so one firm address settles a whole chain.
 */
public final class Placer {
    /** A table begins just where another one, or the dump, ends or begins. That is hardly ever chance. */
    private static final double TOUCHING = 8;

    /** A table's blank first or last bytes meet foreign data that has no zeros of its own, such as FF or noise. */
    private static final double MEETS_DATA = 3;

    /** So much foreign data is looked at. If it has zeros, as an unknown font has, the blank bytes may be its own. */
    private static final int FOREIGN_BYTES = 64;

    /** Taken off for each dot that the glyphs lie from their usual place in the cell. */
    private static final double PER_DOT_OFF = 0.5;

    /** Taken off for each row's worth of dots that an address splits more than the best one. */
    private static final double PER_SPLIT_ROW = 3;

    /** A choice that leads by this much rests on the neighbours, not on habits. */
    private static final double CLEAR_LEAD = 2;

    /** Of the blank rows of a Latin cell, this share is usually on top, where accents would go. */
    private static final double HEADROOM = 0.6;

    /** The control codes, whose glyphs come before the space in the fonts of PCs. */
    private static final int CONTROL_SLOTS = 32;

    /** ASCII tables end after 7Eh, 7Fh, the extension characters (with or without 7Fh), or FFh. */
    private static final List<Integer> SLOTS_FROM_SPACE = List.of(95, 96, 127, 128, 192, 224);

    private static final List<Integer> SLOTS_FROM_EXCLAMATION_MARK = List.of(94, ExtensionTables.SLOTS);

    /** A table of digits may go on with so many signs that could not be read. */
    private static final int UNREAD_SIGNS = 10;

    private final Dump dump;

    /** A candidate at its chosen address, and the other addresses that are nearly as likely. */
    public record Placed(Candidate candidate, int address, List<Integer> alternatives) {}

    /** One address of one table; {@code ends} are the addresses at which the table may then end. */
    private record Choice(int address, List<Integer> starts, List<Integer> ends, double points) {
        /** Tables often touch, and never overlap. */
        double touchPoints(Choice next) {
            if (ends.get(0) > next.address) {
                return -TOUCHING;
            }
            return Collections.disjoint(ends, next.starts) ? 0 : TOUCHING;
        }
    }

    public Placer(Dump dump) {
        this.dump = dump;
    }

    /** The candidates must be in the order of their addresses. Code tables are firm, and serve as neighbours. */
    public List<Placed> place(List<Candidate> candidates, List<Range> codeTables) {
        Set<Integer> edges = new HashSet<>(List.of(0, dump.length()));
        codeTables.forEach(table -> edges.addAll(List.of(table.start(), table.end())));
        List<List<Choice>> choices = candidates.stream()
                .map(candidate -> candidate.starts().stream()
                        .map(start -> choice(candidate, start, edges))
                        .toList())
                .toList();
        double[][] before = bestOfSide(choices, -1);
        double[][] after = bestOfSide(choices, 1);
        List<Placed> placed = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            double[] totals = new double[choices.get(i).size()];
            for (int k = 0; k < totals.length; k++) {
                totals[k] = before[i][k] + choices.get(i).get(k).points() + after[i][k];
            }
            placed.add(pick(candidates.get(i), totals));
        }
        return placed;
    }

    /** The slot counts that a table of this kind is made in. */
    public static List<Integer> usualLengths(Candidate candidate) {
        return switch (candidate.script()) {
            case HANZI -> List.of(candidate.index().slots());
            case DIGITS ->
                IntStream.rangeClosed(0, UNREAD_SIGNS)
                        .mapToObj(more -> candidate.index().slots() + more)
                        .toList();
            case LATIN ->
                candidate.index().slotOf('~').isEmpty()
                        ? List.of(candidate.index().slots())
                        : candidate.index().slotOf(' ').isPresent() ? SLOTS_FROM_SPACE : SLOTS_FROM_EXCLAMATION_MARK;
        };
    }

    /** For each choice, the most points that all the tables on one side of it can earn, their touchPoints included. */
    private static double[][] bestOfSide(List<List<Choice>> choices, int side) {
        double[][] best = new double[choices.size()][];
        for (int i = side < 0 ? 0 : choices.size() - 1; i >= 0 && i < choices.size(); i -= side) {
            best[i] = new double[choices.get(i).size()];
            int neighbour = i + side;
            for (int k = 0; k < best[i].length && neighbour >= 0 && neighbour < choices.size(); k++) {
                Choice own = choices.get(i).get(k);
                best[i][k] = Double.NEGATIVE_INFINITY;
                for (int n = 0; n < best[neighbour].length; n++) {
                    Choice other = choices.get(neighbour).get(n);
                    double touchPoints = side < 0 ? other.touchPoints(own) : own.touchPoints(other);
                    best[i][k] = Math.max(best[i][k], best[neighbour][n] + other.points() + touchPoints);
                }
            }
        }
        return best;
    }

    private static Placed pick(Candidate candidate, double[] totals) {
        double most = Arrays.stream(totals).max().orElseThrow();
        List<Integer> likely = IntStream.range(0, totals.length)
                .filter(k -> totals[k] > most - CLEAR_LEAD)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -totals[k]))
                .map(k -> candidate.starts().get(k).address())
                .toList();
        return new Placed(candidate, likely.get(0), likely.subList(1, likely.size()));
    }

    private Choice choice(Candidate candidate, Candidate.Start start, Set<Integer> edges) {
        int address = start.address();
        Records records = candidate.records(dump, address);
        List<Integer> starts = candidate.script() == Script.LATIN
                ? List.of(address, records.addressOf(-CONTROL_SLOTS))
                : List.of(address);
        List<Integer> ends =
                usualLengths(candidate).stream().map(records::addressOf).toList();
        double points = startPoints(starts, edges)
                + endPoints(ends, edges)
                - PER_SPLIT_ROW * start.splitRows()
                - PER_DOT_OFF * dotsOff(candidate, records);
        return new Choice(address, starts, ends, points);
    }

    private double startPoints(List<Integer> starts, Set<Integer> edges) {
        if (!Collections.disjoint(starts, edges)) {
            return TOUCHING;
        }
        return meeting(starts.get(0) - 1, -1);
    }

    private double endPoints(List<Integer> ends, Set<Integer> edges) {
        if (!Collections.disjoint(ends, edges)) {
            return TOUCHING;
        }
        // Only the two shortest lengths count: further on, the table's own unknown glyphs could pass for foreign data.
        // The longer one adds the blank slot of 7Fh, and foreign bytes at its end would have let it reach too far.
        boolean blankEnd = ends.size() > 1 && dump.holds(ends.get(1) - 1, 1) && dump.at(ends.get(1) - 1) == 0;
        return Math.max(meeting(ends.get(0), 1), blankEnd ? meeting(ends.get(1), 1) : 0);
    }

    /** The points for foreign data that starts at this address and runs in this direction. */
    private double meeting(int address, int direction) {
        IntPredicate isData = at -> dump.holds(at, 1) && dump.at(at) != 0;
        double filled = IntStream.range(0, FOREIGN_BYTES)
                .map(distance -> address + direction * distance)
                .filter(at -> dump.holds(at, 1))
                .map(at -> isData.test(at) ? 1 : 0)
                .average()
                .orElse(0);
        return isData.test(address) ? MEETS_DATA * Math.pow(filled, 4) : 0;
    }

    /** Hanzi are centred, with an odd blank row below and an odd blank column on the right. Latin keeps left. */
    private double dotsOff(Candidate candidate, Records records) {
        Box ink = new CellReader(dump, candidate.format())
                .inkBox(records, candidate.script().samples(candidate.index()));
        GlyphFormat format = candidate.script() == Script.HANZI
                ? NominalCell.of(Script.HANZI, candidate.format(), ink)
                : candidate.format();
        int blankRows = format.height() - ink.height();
        if (candidate.script() == Script.HANZI) {
            return Math.abs(ink.top() - blankRows / 2) + Math.abs(ink.left() - (format.width() - ink.width()) / 2);
        }
        double headroom = candidate.script() == Script.DIGITS ? 0.5 : HEADROOM;
        return Math.abs(ink.top() - (int) (headroom * blankRows)) + ink.left();
    }
}
