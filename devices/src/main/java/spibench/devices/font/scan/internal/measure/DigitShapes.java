package spibench.devices.font.scan.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;

/** Recognises the ten digits in any face: round or square, upright or slanted, solid or outlined. */
public final class DigitShapes {
    /** A '1' is too narrow for its box to have a shape. */
    private static final int[] COMPARED = {0, 2, 3, 4, 5, 6, 7, 8, 9};

    private static final List<double[]> STYLES = Stream.of(
                    List.of(
                            ".###. #...# #...# #...# #...# #...# .###.",
                            ".###. #...# ....# ...#. ..#.. .#... #####",
                            ".###. #...# ....# ..##. ....# #...# .###.",
                            "...#. ..##. .#.#. #..#. ##### ...#. ...#.",
                            "##### #.... ####. ....# ....# #...# .###.",
                            ".###. #.... ####. #...# #...# #...# .###.",
                            "##### ....# ...#. ...#. ..#.. ..#.. .#...",
                            ".###. #...# #...# .###. #...# #...# .###.",
                            ".###. #...# #...# #...# .#### ....# .###."),
                    List.of(
                            "##### #...# #...# #...# #...# #...# #####",
                            "##### ....# ....# ##### #.... #.... #####",
                            "##### ....# ....# ##### ....# ....# #####",
                            "#...# #...# #...# ##### ....# ....# ....#",
                            "##### #.... #.... ##### ....# ....# #####",
                            "##### #.... #.... ##### #...# #...# #####",
                            "##### ....# ....# ....# ....# ....# ....#",
                            "##### #...# #...# ##### #...# #...# #####",
                            "##### #...# #...# ##### ....# ....# #####"))
            .map(pictures -> differences(pictures.stream().map(InkGrid::of).toList()))
            .toList();

    /** Columns for each row. Less is the unevenness of an upright face, and more is no slant. */
    private static final double LEAST_SLANT = 0.06;

    private static final double MOST_SLANT = 0.45;

    private final Records records;
    private final GlyphFormat format;
    private final double slant;
    private final int top;

    /** For a table whose first record is '0'. */
    public DigitShapes(Records records, GlyphFormat format) {
        this.records = records;
        this.format = format;
        // A '0' with a stroke through it seems to lean in an upright face too.
        double measured = Math.min(slantOf(records.cell(0, format)), slantOf(records.cell(8, format)));
        this.top = Box.around(records.cell(0, format)).top();
        this.slant = measured >= LEAST_SLANT && measured <= MOST_SLANT ? measured : 0;
    }

    /** How much the digits differ from each other as digits do: 1 at best, about 0 by chance. */
    public double likeness() {
        double[] found = differences(
                Arrays.stream(COMPARED).mapToObj(this::upright).map(InkGrid::of).toList());
        return STYLES.stream()
                .mapToDouble(style -> Correlation.of(found, style))
                .max()
                .orElseThrow();
    }

    /** The cell of a slot, with the table's slant taken out. */
    public Glyph upright(int slot) {
        Glyph cell = records.cell(slot, format);
        int shift = (int) Math.round(slant * cell.height());
        if (slant == 0) {
            return cell;
        }
        // Counted from the top of the digits, so that the result does not depend on where they lie in the cell.
        int margin = (int) Math.round(slant * top);
        return Glyph.of(
                cell.width() + shift + 2,
                cell.height(),
                (x, y) -> cell.level(x - margin - 1 - (int) Math.round(slant * (y - top)), y));
    }

    /** The grids end to end, each less their mean. What all digits share, any nine round blots would share too. */
    private static double[] differences(List<double[]> grids) {
        double[] all = new double[grids.size() * InkGrid.POINTS];
        for (int point = 0; point < InkGrid.POINTS; point++) {
            double sum = 0;
            for (double[] grid : grids) {
                sum += grid[point];
            }
            for (int i = 0; i < grids.size(); i++) {
                all[i * InkGrid.POINTS + point] = grids.get(i)[point] - sum / grids.size();
            }
        }
        return all;
    }

    /** The slope of the line that fits the ink best, in columns to the right for each row upwards. */
    private static double slantOf(Glyph glyph) {
        double ink = 0;
        double sumX = 0;
        double sumY = 0;
        double products = 0;
        double squares = 0;
        for (int y = 0; y < glyph.height(); y++) {
            for (int x = 0; x < glyph.width(); x++) {
                double level = glyph.level(x, y);
                ink += level;
                sumX += level * x;
                sumY += level * y;
                products += level * x * y;
                squares += level * y * y;
            }
        }
        double spread = ink * squares - sumY * sumY;
        return spread > 0 ? (sumX * sumY - ink * products) / spread : 0;
    }
}
