package spibench.devices.font.scan.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;

/**
 * Tells a format that is right from one that is nearly right. A font with its bits or bytes in an order that no layout
 * has can keep the outlines of simple hanzi, and still draw them mirrored or cut into strips.
 */
public final class HanziShapes {
    private static final int GLYPHS = 200;

    /** In a whole glyph, this share of the strokes that reach the edge of a byte go on in the next byte. */
    private static final double LEAST_CROSSING = 0.3;

    private HanziShapes() {}

    public static boolean areReadRightly(Records records, GlyphFormat format, GlyphIndex index) {
        List<Glyph> glyphs = Arrays.stream(Script.HANZI.run(index, GLYPHS))
                .mapToObj(slot -> records.cell(slot, format))
                .toList();
        double upright = likeness(records, format, index, glyph -> glyph);
        return upright > likeness(records, format, index, HanziShapes::mirrored)
                && upright > likeness(records, format, index, HanziShapes::upsideDown)
                && strokesCrossBytes(glyphs)
                && strokesCrossBytes(
                        glyphs.stream().map(HanziShapes::transposed).toList());
    }

    private static double likeness(Records records, GlyphFormat format, GlyphIndex index, UnaryOperator<Glyph> turn) {
        return ShapeTemplate.likeness(ShapeTemplate.HANZI, index, slot -> turn.apply(records.cell(slot, format)));
    }

    /** Horizontal strokes must pass from the eighth column to the ninth in the same row, as they do beside them. */
    private static boolean strokesCrossBytes(List<Glyph> glyphs) {
        int edge = Byte.SIZE;
        int straight = pairs(glyphs, edge, 0);
        return straight >= LEAST_CROSSING * Math.min(pairs(glyphs, edge - 1, 0), pairs(glyphs, edge + 1, 0))
                && straight >= Math.max(pairs(glyphs, edge, 1), pairs(glyphs, edge, -1));
    }

    /** The dots in this column that have a dot in the column before, so many rows lower. */
    private static int pairs(List<Glyph> glyphs, int x, int lower) {
        int pairs = 0;
        for (Glyph glyph : glyphs) {
            for (int y = 0; y < glyph.height(); y++) {
                pairs += Math.min(glyph.level(x, y), glyph.level(x - 1, y + lower));
            }
        }
        return pairs;
    }

    private static Glyph mirrored(Glyph glyph) {
        return Glyph.of(glyph.width(), glyph.height(), (x, y) -> glyph.level(glyph.width() - 1 - x, y));
    }

    private static Glyph upsideDown(Glyph glyph) {
        return Glyph.of(glyph.width(), glyph.height(), (x, y) -> glyph.level(x, glyph.height() - 1 - y));
    }

    private static Glyph transposed(Glyph glyph) {
        return Glyph.of(glyph.height(), glyph.width(), (x, y) -> glyph.level(y, x));
    }
}
