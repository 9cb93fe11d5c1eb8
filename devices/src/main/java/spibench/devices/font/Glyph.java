package spibench.devices.font;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import spibench.devices.Range;

/** A rectangle of dots, each with a level from 0 (none) to {@link #INK}. */
public final class Glyph {
    /** The level of a fully inked dot. */
    public static final int INK = 15;

    private final int width;
    private final int height;
    private final byte[] levels;

    private Glyph(int width, int height, byte[] levels) {
        this.width = width;
        this.height = height;
        this.levels = levels;
    }

    /** A glyph whose dot at column x and row y has the level {@code levelAt(x, y)}. */
    public static Glyph of(int width, int height, IntBinaryOperator levelAt) {
        byte[] levels = new byte[Math.multiplyExact(width, height)];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                levels[y * width + x] = (byte) (levelAt.applyAsInt(x, y) & INK);
            }
        }
        return new Glyph(width, height, levels);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The level at a column and row, counted from the top left; 0 outside the glyph. */
    public int level(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? 0 : levels[y * width + x];
    }

    /** Whether the dot is on when gray is reduced to one bit. */
    public boolean isInked(int x, int y) {
        return level(x, y) > INK / 2;
    }

    public boolean isBlank() {
        for (byte level : levels) {
            if (level != 0) {
                return false;
            }
        }
        return true;
    }

    /** The columns from the first with ink to the last; empty if the glyph is blank. */
    public Range inkColumns() {
        int first = width;
        int end = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (level(x, y) != 0) {
                    first = Math.min(first, x);
                    end = Math.max(end, x + 1);
                }
            }
        }
        return Range.between(Math.min(first, end), end);
    }

    /** This many columns from {@code left}. Columns that lie outside the glyph are blank. */
    public Glyph columns(int left, int count) {
        return left == 0 && count == width ? this : of(count, height, (x, y) -> level(x + left, y));
    }

    /** A string for each row and a hex digit for each dot, {@code 0} to {@code f}. */
    public List<String> rows() {
        List<String> rows = new ArrayList<>(height);
        char[] row = new char[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                row[x] = Character.forDigit(level(x, y), INK + 1);
            }
            rows.add(new String(row));
        }
        return rows;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Glyph glyph
                && width == glyph.width
                && height == glyph.height
                && Arrays.equals(levels, glyph.levels);
    }

    @Override
    public int hashCode() {
        return 31 * width + Arrays.hashCode(levels);
    }

    @Override
    public String toString() {
        return String.join("\n", rows()).replace('0', '.');
    }
}
