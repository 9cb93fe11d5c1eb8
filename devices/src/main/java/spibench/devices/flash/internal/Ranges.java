package spibench.devices.flash.internal;

import java.util.ArrayList;
import java.util.List;
import spibench.devices.Range;

/** Sums and differences of lists of ranges that are in order and do not overlap. */
public final class Ranges {
    private Ranges() {}

    public static int total(List<Range> ranges) {
        int total = 0;
        for (Range range : ranges) {
            total += range.length();
        }
        return total;
    }

    /** The parts of {@code whole} that none of the {@code holes}, which lie inside it, covers. */
    public static List<Range> without(Range whole, List<Range> holes) {
        List<Range> rest = new ArrayList<>();
        int at = whole.start();
        for (Range hole : holes) {
            rest.add(Range.between(at, hole.start()));
            at = hole.end();
        }
        rest.add(Range.between(at, whole.end()));
        rest.removeIf(Range::isEmpty);
        return rest;
    }

    /** The parts of the ranges that none of the holes covers. */
    public static List<Range> without(List<Range> ranges, List<Range> holes) {
        List<Range> rest = new ArrayList<>();
        int next = 0;
        for (Range range : ranges) {
            while (next < holes.size() && holes.get(next).end() <= range.start()) {
                next++;
            }
            List<Range> inside = new ArrayList<>();
            for (int i = next; i < holes.size() && holes.get(i).start() < range.end(); i++) {
                inside.add(holes.get(i).intersection(range));
            }
            rest.addAll(without(range, inside));
        }
        return rest;
    }

    /** The parts of the ranges that lie in the others. */
    public static List<Range> common(List<Range> ranges, List<Range> others) {
        return without(ranges, without(ranges, others));
    }

    /** Short windows at even steps through the area, the first at its start. */
    public static List<Range> windows(Range area, int count, int length) {
        return area.split(Math.max(length, area.length() / count)).stream()
                .map(piece -> new Range(piece.start(), Math.min(length, piece.length())))
                .toList();
    }

    /** The aligned blocks of this size that hold any of the ranges. */
    public static List<Range> blocksTouching(List<Range> ranges, int size) {
        List<Range> blocks = new ArrayList<>();
        int next = 0;
        for (Range range : ranges) {
            for (int at = Math.max(next, range.start() / size * size); at < range.end(); at += size) {
                blocks.add(new Range(at, size));
                next = at + size;
            }
        }
        return blocks;
    }
}
