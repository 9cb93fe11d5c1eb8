package spibench.devices.font.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import spibench.devices.font.GlyphFormat;

/** Draws characters from a list of typefaces on one baseline. Each comes from the first typeface that has it. */
final class Lettering {
    /** From here on come signs such as ℃, which Chinese fonts draw as wide as a hanzi. */
    private static final int FIRST_SIGN = 0x2000;

    private final List<Typeface> typefaces;
    private final Cell cell;
    private final Map<Drawing, IntFunction<Shape>> drawings = new HashMap<>();

    private record Drawing(Typeface typeface, int width) {}

    Lettering(List<Typeface> typefaces, int height, boolean gray) {
        this.typefaces = typefaces;
        this.cell = Cell.sharedBy(typefaces, GlyphFormat.LARGEST_CELL, height, gray);
    }

    /** The rows above and below the baseline. */
    Shape.Extent line() {
        return new Shape.Extent(cell.baseline(), cell.height() - cell.baseline());
    }

    boolean has(int character) {
        return typefaces.stream().anyMatch(typeface -> typeface.has(character));
    }

    Typeface typefaceOf(int character) {
        return typefaces.stream()
                .filter(typeface -> typeface.has(character))
                .findFirst()
                .orElseThrow();
    }

    /** An outline is narrowed to this width. A bitmap is as it was drawn. */
    Shape shape(int character, int width) {
        return drawings.computeIfAbsent(
                        new Drawing(typefaceOf(character), width),
                        drawing -> drawing.typeface().shapes(cell.withWidth(width)))
                .apply(character);
    }

    /** Whether it is a hanzi or a sign that needs two cells of this width. */
    boolean isFullWidth(int character, int halfWidth) {
        return character >= FIRST_SIGN && 2 * shape(character, cell.width()).advance() >= 3 * halfWidth;
    }
}
