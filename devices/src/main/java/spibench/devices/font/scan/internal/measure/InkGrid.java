package spibench.devices.font.scan.internal.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import spibench.devices.font.Glyph;

/** The shape of a glyph without its size and weight: the share of its ink near each point of a small grid. */
public final class InkGrid {
    private static final int COLUMNS = 4;
    private static final int ROWS = 7;

    /** The number of values in a grid. */
    public static final int POINTS = COLUMNS * ROWS;

    private InkGrid() {}

    /** The grid is stretched over the box around the ink. All is 0 for a blank glyph. */
    public static double[] of(Glyph glyph) {
        Box box = Box.around(glyph);
        double[] grid = new double[POINTS];
        for (int y = 0; y < box.height(); y++) {
            for (int x = 0; x < box.width(); x++) {
                int level = glyph.level(box.left() + x, box.top() + y);
                if (level != 0) {
                    spread(grid, (x + 0.5) / box.width() * (COLUMNS - 1), (y + 0.5) / box.height() * (ROWS - 1), level);
                }
            }
        }
        double total = Math.max(1, Arrays.stream(grid).sum());
        return Arrays.stream(grid).map(ink -> ink / total).toArray();
    }

    /** The grid of a picture: rows of equal length from the top, parted by spaces, in which '#' is ink. */
    public static double[] of(String picture) {
        int width = picture.indexOf(' ');
        int height = (picture.length() + 1) / (width + 1);
        return of(Glyph.of(width, height, (x, y) -> picture.charAt(y * (width + 1) + x) == '#' ? Glyph.INK : 0));
    }

    /** The share of the top row's ink that is not at its two ends. */
    public static double topMiddleShare(double[] grid) {
        double middle = Arrays.stream(grid, 1, COLUMNS - 1).sum();
        return middle / (grid[0] + middle + grid[COLUMNS - 1]);
    }

    public static double[] upsideDown(double[] grid) {
        return IntStream.range(0, POINTS)
                .mapToDouble(point -> grid[(ROWS - 1 - point / COLUMNS) * COLUMNS + point % COLUMNS])
                .toArray();
    }

    /** Shares a dot among the four points around it, so that a stroke which moves a little changes little. */
    private static void spread(double[] grid, double x, double y, int level) {
        int at = ((int) y) * COLUMNS + ((int) x);
        double right = x % 1;
        double down = y % 1;
        grid[at] += level * (1 - right) * (1 - down);
        grid[at + 1] += level * right * (1 - down);
        grid[at + COLUMNS] += level * (1 - right) * down;
        grid[at + COLUMNS + 1] += level * right * down;
    }
}
