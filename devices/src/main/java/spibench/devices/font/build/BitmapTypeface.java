package spibench.devices.font.build;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A typeface that is drawn dot by dot at one size. */
final class BitmapTypeface extends Typeface {
    /** One glyph in this many may be too tall without deciding the height of the rest. */
    private static final int STRAY_SHARE = 50;

    /** In a table, one glyph in this many may have to be moved, as letters with descenders often must. */
    private static final int MOVED_SHARE = 5;

    private final Shape.Extent line;
    private final int nominalSize;
    private final Map<Integer, Shape> shapes;
    private @Nullable Map<Shape.Extent, Long> extents;

    /** The file declares the {@code line}, which is often higher than the size that the font is named for. */
    BitmapTypeface(String name, Shape.Extent line, int nominalSize, Map<Integer, Shape> shapes) {
        super(name);
        this.line = line;
        this.nominalSize = nominalSize;
        this.shapes = shapes;
    }

    @Override
    public boolean has(int codePoint) {
        return shapes.containsKey(codePoint);
    }

    /** The line's. A Chinese font's line makes room for a few stray glyphs, so there it is the least that the rest need. */
    @Override
    OptionalInt ownHeight() {
        return OptionalInt.of(IntStream.range(hasHanzi() ? Math.max(1, nominalSize) : line.height(), line.height())
                .filter(height -> holdsAllButStrays(baseline(height, false), height))
                .findFirst()
                .orElse(Math.max(1, line.height())));
    }

    /** A higher cell gets blank rows on both sides. In a lower one, the baseline lies where the most glyphs fit. */
    @Override
    int baseline(int height, boolean gray) {
        int centred = line.above() + (height - line.height()) / 2;
        if (height >= line.height()) {
            return centred;
        }
        return IntStream.rangeClosed(height - line.below(), line.above())
                .boxed()
                .min(Comparator.comparing((Integer baseline) -> !holdsAllButStrays(baseline, height))
                        .thenComparingLong(baseline -> misfits(baseline, height))
                        .thenComparingInt(baseline -> Math.abs(baseline - centred)))
                .orElse(centred);
    }

    @Override
    IntFunction<Shape> drawing(Cell cell) {
        return character -> Objects.requireNonNull(shapes.get(character));
    }

    @Override
    int heightFor(Cell cell, List<Integer> characters) {
        int own = ownHeight().orElseThrow();
        if (cell.height() >= own) {
            return isFarHigher(cell.height()) ? own : cell.height();
        }
        int baseline = baseline(cell.height(), false);
        List<Shape.Extent> inks = characters.stream()
                .map(drawing(cell)::apply)
                .flatMap(shape -> shape.ink().stream())
                .toList();
        long tooTall = inks.stream().filter(ink -> ink.height() > cell.height()).count();
        long outside =
                inks.stream().filter(ink -> !ink.fits(baseline, cell.height())).count();
        return STRAY_SHARE * tooTall <= inks.size() && MOVED_SHARE * outside <= inks.size() ? cell.height() : own;
    }

    /** Whether a cell of this height is half as high again as the line, so that the glyphs would look lost in it. */
    boolean isFarHigher(int height) {
        return 2 * height >= 3 * line.height();
    }

    /** Whether it was made for cells of about this height. */
    boolean isAbout(int height) {
        return height >= Math.min(nominalSize, line.height()) && !isFarHigher(height);
    }

    private boolean holdsAllButStrays(int baseline, int height) {
        return STRAY_SHARE * misfits(baseline, height) <= shapes.size()
                && IntStream.rangeClosed('0', 'z')
                        .filter(Character::isLetterOrDigit)
                        .mapToObj(shapes::get)
                        .filter(Objects::nonNull)
                        .flatMap(shape -> shape.ink().stream())
                        .allMatch(ink -> ink.fits(baseline, height));
    }

    private long misfits(int baseline, int height) {
        if (extents == null) {
            extents = shapes.values().stream()
                    .flatMap(shape -> shape.ink().stream())
                    .collect(Collectors.groupingBy(ink -> ink, Collectors.counting()));
        }
        return extents.entrySet().stream()
                .filter(entry -> !entry.getKey().fits(baseline, height))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }
}
