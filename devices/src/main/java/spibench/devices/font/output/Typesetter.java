package spibench.devices.font.output;

import java.util.ArrayList;
import java.util.List;
import spibench.core.InputException;
import spibench.devices.font.Glyph;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.internal.Canvas;

/** Sets glyphs side by side, as firmware would. */
public final class Typesetter {
    private Typesetter() {}

    /**
     * The picture of these lines, with no gap between them.
     *
     * @throws InputException if the picture would not fit in memory
     */
    public static Glyph page(List<List<StoredGlyph>> lines) {
        return page(lines, 0);
    }

    /**
     * The lines one below the other, {@code leading} dots apart. Glyphs of unequal height are aligned at the bottom.
     *
     * @throws InputException if the picture would not fit in memory
     */
    public static Glyph page(List<List<StoredGlyph>> lines, int leading) {
        int height = lines.stream()
                .flatMap(List::stream)
                .mapToInt(stored -> stored.glyph().height())
                .max()
                .orElse(0);
        Canvas canvas = new Canvas();
        int bottom = height;
        for (List<StoredGlyph> line : lines) {
            int left = 0;
            for (StoredGlyph stored : line) {
                canvas.put(stored.glyph(), left, bottom - stored.glyph().height());
                left += stored.advance();
            }
            bottom += height + leading;
        }
        return canvas.picture();
    }

    /** The lines, broken between glyphs wherever they would be wider than this many dots. */
    public static List<List<StoredGlyph>> wrap(List<List<StoredGlyph>> lines, int width) {
        List<List<StoredGlyph>> wrapped = new ArrayList<>();
        for (List<StoredGlyph> line : lines) {
            int start = 0;
            int used = 0;
            for (int i = 0; i < line.size(); i++) {
                if (i > start && used + line.get(i).glyph().width() > width) {
                    wrapped.add(line.subList(start, i));
                    start = i;
                    used = 0;
                }
                used += line.get(i).advance();
            }
            wrapped.add(line.subList(start, line.size()));
        }
        return wrapped;
    }
}
