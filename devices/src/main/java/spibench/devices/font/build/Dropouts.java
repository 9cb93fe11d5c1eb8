package spibench.devices.font.build;

import spibench.devices.font.Glyph;

/** Restores the strokes that a one-bit rendering loses when they are thinner than a dot and lie between two. */
final class Dropouts {
    /** The ink, of 15, that two neighbouring dots must have together to be a stroke. */
    private static final int STROKE = 6;

    /** The ink that the dots on either side of a thin stroke may have. */
    private static final int BESIDE = 3;

    private Dropouts() {}

    /** Both glyphs show the same area. A font's own bitmap, which differs from its outline, is left as it is. */
    static Glyph restored(Glyph mono, Glyph gray) {
        for (int y = 0; y < mono.height(); y++) {
            for (int x = 0; x < mono.width(); x++) {
                if (mono.isInked(x, y) ? gray.level(x, y) <= 1 : gray.level(x, y) >= Glyph.INK - BESIDE) {
                    return mono;
                }
            }
        }
        return Glyph.of(
                mono.width(),
                mono.height(),
                (x, y) -> mono.isInked(x, y) || isLost(mono, gray, x, y, 0, 1) || isLost(mono, gray, x, y, 1, 0)
                        ? Glyph.INK
                        : 0);
    }

    /** Whether the dot is the darker of two that hold a lost stroke, looking across the stroke in this direction. */
    private static boolean isLost(Glyph mono, Glyph gray, int x, int y, int dx, int dy) {
        int before = gray.level(x - dx, y - dy);
        int level = gray.level(x, y);
        int after = gray.level(x + dx, y + dy);
        return level > before
                && level >= after
                && level + Math.max(before, after) >= STROKE
                && Math.min(before, after) <= BESIDE
                && !mono.isInked(x - dx, y - dy)
                && !mono.isInked(x + dx, y + dy);
    }
}
