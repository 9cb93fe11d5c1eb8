package spibench.devices.font.build;

import java.util.List;
import java.util.stream.Stream;

/**
 * The room for a glyph.
 *
 * @param baseline the rows above the baseline
 */
record Cell(int width, int height, int baseline, boolean gray) {
    /**
     * A cell whose baseline all these typefaces can share. A bitmap cannot be redrawn, so the first one of about this
     * height decides. Without one it is a typeface with hanzi, since they leave the least room below the baseline.
     */
    static Cell sharedBy(List<Typeface> typefaces, int width, int height, boolean gray) {
        int baseline = Stream.of(
                        typefaces.stream()
                                .filter(typeface ->
                                        typeface instanceof BitmapTypeface bitmap && bitmap.isAbout(height)),
                        typefaces.stream()
                                .filter(typeface -> typeface instanceof OutlineTypeface && typeface.hasHanzi()),
                        typefaces.stream().filter(OutlineTypeface.class::isInstance),
                        typefaces.stream())
                .flatMap(candidates -> candidates)
                .findFirst()
                .map(typeface -> typeface.baseline(height, gray))
                .orElse(height);
        return new Cell(width, height, baseline, gray);
    }

    Cell withWidth(int dots) {
        return new Cell(dots, height, baseline, gray);
    }

    Cell withBaseline(int rows) {
        return new Cell(width, height, rows, gray);
    }
}
