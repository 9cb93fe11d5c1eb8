package spibench.devices.font.internal;

import java.util.stream.IntStream;
import spibench.devices.font.Glyph;

/** Changes the size of glyphs. */
public final class Bitmaps {
    private Bitmaps() {}

    /** The glyph at another size. Enlarging repeats rows and columns; reducing merges them, so no stroke vanishes. */
    public static Glyph resized(Glyph glyph, int width, int height) {
        Glyph narrow = width < glyph.width() ? transposed(shortened(transposed(glyph), width)) : glyph;
        Glyph small = height < narrow.height() ? shortened(narrow, height) : narrow;
        if (small.width() == width && small.height() == height) {
            return small;
        }
        int[] columns =
                IntStream.range(0, width).map(x -> x * small.width() / width).toArray();
        int[] rows =
                IntStream.range(0, height).map(y -> y * small.height() / height).toArray();
        return Glyph.of(width, height, (x, y) -> small.level(columns[x], rows[y]));
    }

    /** Cuts the glyph into as many bands as it must lose rows, and in each merges the two rows that differ least. */
    private static Glyph shortened(Glyph glyph, int height) {
        int losses = Math.min(glyph.height() - height, glyph.height() / 2);
        int[] firstRows = new int[glyph.height() - losses + 1];
        int row = 0;
        int kept = 0;
        for (int band = 1; band <= losses; band++) {
            int end = band * glyph.height() / losses;
            int merged = cheapestMerge(glyph, row, end);
            for (; row < end; row++) {
                if (row != merged + 1) {
                    firstRows[kept++] = row;
                }
            }
        }
        firstRows[kept] = glyph.height();
        Glyph shorter = Glyph.of(
                glyph.width(),
                kept,
                (x, y) -> Math.max(glyph.level(x, firstRows[y]), glyph.level(x, firstRows[y + 1] - 1)));
        return kept > height ? shortened(shorter, height) : shorter;
    }

    private static int cheapestMerge(Glyph glyph, int first, int end) {
        int best = first;
        int lowest = Integer.MAX_VALUE;
        for (int y = first; y < end - 1; y++) {
            int cost = 0;
            for (int x = 0; x < glyph.width(); x++) {
                boolean upper = glyph.isInked(x, y);
                if (upper != glyph.isInked(x, y + 1)) {
                    // Closing the gap between two strokes harms a character most. Its edge counts as a stroke.
                    int beyond = upper ? y + 2 : y - 1;
                    cost += beyond >= glyph.height() || glyph.isInked(x, beyond) ? 8 : 1;
                }
            }
            if (cost < lowest) {
                lowest = cost;
                best = y;
            }
        }
        return best;
    }

    private static Glyph transposed(Glyph glyph) {
        return Glyph.of(glyph.height(), glyph.width(), (x, y) -> glyph.level(y, x));
    }
}
