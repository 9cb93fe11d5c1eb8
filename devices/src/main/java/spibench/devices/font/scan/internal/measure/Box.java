package spibench.devices.font.scan.internal.measure;

import spibench.devices.font.Glyph;

/** A rectangle of dots; {@code right} and {@code bottom} are exclusive. */
public record Box(int left, int top, int right, int bottom) {
    public static final Box EMPTY = new Box(0, 0, 0, 0);

    /** Gray dots fainter than this share of the glyph's darkest are fringe. */
    private static final double FRINGE = 0.3;

    /** The smallest box around the set bits, where bit x of {@code rows[y]} is a dot. */
    public static Box around(long[] rows) {
        long columns = 0;
        int top = -1;
        int bottom = 0;
        for (int y = 0; y < rows.length; y++) {
            if (rows[y] != 0) {
                columns |= rows[y];
                top = top < 0 ? y : top;
                bottom = y + 1;
            }
        }
        return columns == 0
                ? EMPTY
                : new Box(
                        Long.numberOfTrailingZeros(columns),
                        top,
                        Long.SIZE - Long.numberOfLeadingZeros(columns),
                        bottom);
    }

    /** The smallest box around a glyph's ink, without the faint fringe of a gray one. */
    public static Box around(Glyph glyph) {
        int darkest = 0;
        for (int y = 0; y < glyph.height(); y++) {
            for (int x = 0; x < glyph.width(); x++) {
                darkest = Math.max(darkest, glyph.level(x, y));
            }
        }
        int left = glyph.width();
        int top = glyph.height();
        int right = 0;
        int bottom = 0;
        for (int y = 0; y < glyph.height(); y++) {
            for (int x = 0; x < glyph.width(); x++) {
                if (glyph.level(x, y) > FRINGE * darkest) {
                    left = Math.min(left, x);
                    top = Math.min(top, y);
                    right = Math.max(right, x + 1);
                    bottom = y + 1;
                }
            }
        }
        return darkest == 0 ? EMPTY : new Box(left, top, right, bottom);
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public int area() {
        return width() * height();
    }
}
