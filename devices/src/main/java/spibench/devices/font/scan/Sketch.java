package spibench.devices.font.scan;

import java.util.Arrays;
import java.util.List;
import spibench.devices.font.Glyph;

/**
 * The rough shape of a simple character, whatever its face and size.
 *
 * @param character the character
 * @param picture rows of equal length from the top, parted by spaces, in which '#' is ink
 */
record Sketch(char character, String picture) {
    static final List<Sketch> DIGITS = List.of(
            new Sketch('0', "### #.# #.# #.# ###"),
            new Sketch('2', "### ..# .#. #.. ###"),
            new Sketch('3', "### ..# .## ..# ###"),
            new Sketch('4', "..# .## #.# ### ..#"),
            new Sketch('5', "### #.. ### ..# ###"),
            new Sketch('6', ".## #.. ### #.# ###"),
            new Sketch('7', "### ..# .#. .#. .#."),
            new Sketch('9', "### #.# ### ..# ##."));

    static final List<Sketch> LATIN = List.of(
            new Sketch('/', "..# ..# .#. #.. #.."),
            new Sketch('\\', "#.. #.. .#. ..# ..#"),
            new Sketch('<', "..# .#. #.. .#. ..#"),
            new Sketch('>', "#.. .#. ..# .#. #.."),
            new Sketch('+', ".#. .#. ### .#. .#."),
            new Sketch('7', "### ..# .#. .#. .#."),
            new Sketch('C', "### #.. #.. #.. ###"),
            new Sketch('F', "### #.. ##. #.. #.."),
            new Sketch('L', "#.. #.. #.. #.. ###"),
            new Sketch('O', "### #.# #.# #.# ###"),
            new Sketch('P', "### #.# ### #.. #.."),
            new Sketch('T', "### .#. .#. .#. .#."),
            new Sketch('U', "#.# #.# #.# #.# ###"),
            new Sketch('Y', "#.# #.# .#. .#. .#."),
            new Sketch('Z', "### ..# .#. #.. ###"),
            new Sketch('b', "#.. #.. ### #.# ###"),
            new Sketch('d', "..# ..# ### #.# ###"),
            new Sketch('p', "### #.# ### #.. #.."),
            new Sketch('q', "### #.# ### ..# ..#"));

    static final List<Sketch> HANZI = List.of(
            new Sketch('二', ".###. ..... ..... ..... #####"),
            new Sketch('三', "##### ..... .###. ..... #####"),
            new Sketch('十', "..#.. ##### ..#.."),
            new Sketch('丁', "##### ..#.. ..#.. ..#.. .##.."),
            new Sketch('工', "##### ..#.. ..#.. ..#.. #####"),
            new Sketch('口', "##### #...# #...# #...# #####"),
            new Sketch('上', "..#.. ..### ..#.. #####"),
            new Sketch('王', "##### ..#.. ##### ..#.. #####"),
            new Sketch('山', "..#.. #.#.# #.#.# #.#.# #####"),
            new Sketch('厂', "#### #... #... #..."),
            new Sketch('人', "..#.. ..#.. .#.#. #...#"),
            new Sketch('干', "##### ..#.. ##### ..#.. ..#.."));

    /** Gray dots fainter than this share of the glyph's darkest are fringe, and lie outside its box. */
    private static final double FRINGE = 0.3;

    /** How well the glyph's ink, stretched over the sketch, follows it: 1 at best, about 0 by chance. */
    double likeness(Glyph glyph) {
        String dots = picture.replace(" ", "");
        int columns = picture.indexOf(' ');
        int rows = dots.length() / columns;
        Box box = boxOf(glyph);
        // Cutting each dot into as many pieces as the sketch has parts shares it fairly among them.
        double[] ink = new double[dots.length()];
        int[] blank = new int[columns];
        int inkedLines = 0;
        for (int y = 0; y < box.height(); y++) {
            int[] line = new int[columns];
            for (int piece = 0; piece < box.width() * columns; piece++) {
                line[piece / box.width()] += glyph.level(box.left() + piece / columns, box.top() + y);
            }
            inkedLines += Arrays.equals(line, blank) ? 0 : 1;
            for (int piece = y * rows; piece < (y + 1) * rows; piece++) {
                for (int column = 0; column < columns; column++) {
                    ink[piece / box.height() * columns + column] += line[column];
                }
            }
        }
        double[] wanted = new double[dots.length()];
        Arrays.setAll(wanted, part -> dots.charAt(part) == '#' ? 1 : 0);
        // Narrow glyphs read with half their row length keep their outline, but every other line is blank.
        boolean mayHaveGaps = picture.contains(".".repeat(columns));
        double unbroken = mayHaveGaps ? 1 : inkedLines / Math.max(1.0, box.height());
        return unbroken * Correlation.of(ink, wanted);
    }

    private static Box boxOf(Glyph glyph) {
        int darkest = 0;
        for (int y = 0; y < glyph.height(); y++) {
            for (int x = 0; x < glyph.width(); x++) {
                darkest = Math.max(darkest, glyph.level(x, y));
            }
        }
        long[] rows = new long[glyph.height()];
        for (int y = 0; y < glyph.height(); y++) {
            for (int x = 0; x < glyph.width(); x++) {
                rows[y] |= glyph.level(x, y) > FRINGE * darkest ? 1L << x : 0;
            }
        }
        return Box.around(rows);
    }
}
