package spibench.devices.font.build;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import spibench.devices.font.Glyph;

/** A typeface that is drawn dot by dot at one size. */
final class BitmapTypeface extends Typeface {
    private final int ascent;
    private final int descent;
    private final Map<Integer, Shape> shapes;

    /** A glyph's dots, whose top left corner is {@code left} dots right of the origin and {@code top} dots above it. */
    record Shape(Glyph dots, int left, int top, int advance) {}

    /** The rows above and below the baseline. */
    private record Line(int above, int below) {
        int height() {
            return above + below;
        }
    }

    BitmapTypeface(String name, int ascent, int descent, Map<Integer, Shape> shapes) {
        super(name);
        this.ascent = ascent;
        this.descent = descent;
        this.shapes = shapes;
    }

    @Override
    public boolean has(int codePoint) {
        return shapes.containsKey(codePoint);
    }

    @Override
    OptionalInt ownHeight(List<Integer> characters) {
        return OptionalInt.of(line(boxes(characters)).height());
    }

    /** Blank rows are dropped or added to reach the cell's height. A cell half as high again is left to scaling. */
    @Override
    Strike strike(Cell cell, List<Integer> characters) {
        Line boxes = boxes(characters);
        Line line = line(boxes);
        int excess = line.height() - cell.height();
        if (excess > 0 && boxes.height() <= cell.height()) {
            int fromTop = Math.min(excess, line.above() - boxes.above());
            return strike(line.above() - fromTop, cell.height());
        }
        return excess < 0 && 2 * cell.height() < 3 * line.height()
                ? strike(line.above() - excess / 2, cell.height())
                : strike(line.above(), line.height());
    }

    private Strike strike(int above, int height) {
        return new Strike(height, character -> {
            Shape shape = shape(character);
            Glyph dots = shape.dots();
            if (shape.left() == 0
                    && shape.top() == above
                    && dots.height() == height
                    && dots.width() == shape.advance()) {
                return dots;
            }
            // A record has no bearings, so ink outside the advance widens the glyph.
            int left = Math.max(0, shape.left());
            int width = Math.max(
                    shape.advance(),
                    dots.isBlank() ? 0 : left + dots.inkColumns().end());
            return Glyph.of(width, height, (x, y) -> dots.level(x - left, y - above + shape.top()));
        });
    }

    private Line line(Line boxes) {
        return new Line(Math.max(ascent, boxes.above()), Math.max(descent, boxes.below()));
    }

    private Line boxes(List<Integer> characters) {
        List<Shape> inked = characters.stream()
                .map(this::shape)
                .filter(shape -> !shape.dots().isBlank())
                .toList();
        return new Line(
                inked.stream().mapToInt(Shape::top).max().orElse(ascent),
                inked.stream()
                        .mapToInt(shape -> shape.dots().height() - shape.top())
                        .max()
                        .orElse(descent));
    }

    private Shape shape(int character) {
        return Objects.requireNonNull(shapes.get(character));
    }
}
