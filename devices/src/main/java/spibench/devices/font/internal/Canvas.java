package spibench.devices.font.internal;

import java.util.ArrayList;
import java.util.List;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.font.Glyph;

/** Collects glyphs at positions, and makes one picture of them that is just large enough. */
public final class Canvas {
    /** The most dots in a picture: twice the sheet of the largest known font. */
    private static final int MOST_DOTS = 80_000_000;

    private final List<Placed> placed = new ArrayList<>();
    private int width;
    private int height;

    private record Placed(Glyph glyph, int left, int top) {}

    /** Refuses a picture that would not fit in memory. */
    public static void checkSize(long width, long height) {
        if (width * height > MOST_DOTS) {
            throw new InputException(Message.of("A picture of {width}x{height} dots is too large.", width, height)
                    .then("Use less text or a smaller scale."));
        }
    }

    /** Glyphs side by side with their tops level. */
    public static Glyph row(List<Glyph> glyphs) {
        Canvas canvas = new Canvas();
        glyphs.forEach(glyph -> canvas.put(glyph, canvas.width(), 0));
        return canvas.picture();
    }

    public void put(Glyph glyph, int left, int top) {
        placed.add(new Placed(glyph, left, top));
        width = Math.max(width, left + glyph.width());
        height = Math.max(height, top + glyph.height());
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Glyph picture() {
        checkSize(width, height);
        byte[] levels = new byte[width * height];
        for (Placed part : placed) {
            for (int y = 0; y < part.glyph().height(); y++) {
                for (int x = 0; x < part.glyph().width(); x++) {
                    levels[(part.top() + y) * width + part.left() + x] =
                            (byte) part.glyph().level(x, y);
                }
            }
        }
        return Glyph.of(width, height, (x, y) -> levels[y * width + x]);
    }
}
