package spibench.devices.font.scan.internal.place;

import java.util.stream.IntStream;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.scan.internal.measure.Box;
import spibench.devices.font.scan.internal.measure.Script;

/** The size that a font is meant to have, such as 6x12, where its bytes could hold more, such as 8x12. */
public final class NominalCell {
    /** Cells up to this high, like 5x7 and 7x8, are not half as wide as high, and are named after their ink. */
    private static final int TINY = 8;

    private NominalCell() {}

    /** The stored format cut down as far as custom suggests, and never so far as to lose a dot of this ink. */
    public static GlyphFormat of(Script script, GlyphFormat stored, Box ink) {
        if (script == Script.HANZI) {
            return square(stored, ink);
        }
        int height = height(stored, ink);
        return new GlyphFormat(
                width(stored, height, ink), height, stored.layout(), stored.proportional(), stored.recordSize());
    }

    /** As near to a square as the bytes and the ink allow. */
    private static GlyphFormat square(GlyphFormat stored, Box ink) {
        int side = Math.min(stored.width(), stored.height());
        int width = IntStream.range(Math.max(side, ink.right()), stored.width())
                .filter(narrower -> keepsBytes(stored, narrower, stored.height()))
                .findFirst()
                .orElse(stored.width());
        int height = IntStream.range(Math.max(side, ink.bottom()), stored.height())
                .filter(lower -> keepsBytes(stored, width, lower))
                .findFirst()
                .orElse(stored.height());
        return new GlyphFormat(width, height, stored.layout(), stored.proportional(), stored.recordSize());
    }

    /** Only layouts that store columns in whole bytes leave the height open. */
    private static int height(GlyphFormat stored, Box ink) {
        if (stored.height() <= TINY) {
            return stored.height();
        }
        int customary = stored.proportional() ? stored.width() : 2 * stored.width();
        return IntStream.of(customary, stored.width(), ink.bottom() + ink.bottom() % 2)
                .filter(height -> height >= ink.bottom() && keepsBytes(stored, stored.width(), height))
                .findFirst()
                .orElse(stored.height());
    }

    private static int width(GlyphFormat stored, int height, Box ink) {
        int customary = stored.proportional() ? height : height / 2;
        int least = Math.max(ink.right(), height <= TINY ? 1 : customary);
        // With a single band of columns, the unused ones are merely padding at the end of the record.
        boolean singleBand = stored.layout().size(1, height) == 1;
        return IntStream.range(least, stored.width())
                .filter(width -> singleBand || keepsBytes(stored, width, height))
                .findFirst()
                .orElse(stored.width());
    }

    private static boolean keepsBytes(GlyphFormat stored, int width, int height) {
        GlyphLayout layout = stored.layout();
        return (layout != GlyphLayout.PACKED || width == stored.width())
                && layout.size(width, height) == layout.size(stored.width(), stored.height());
    }
}
