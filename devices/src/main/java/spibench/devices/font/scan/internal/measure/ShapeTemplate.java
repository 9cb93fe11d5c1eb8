package spibench.devices.font.scan.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphIndex;

/**
 * The rough shape of a simple character, whatever its face and size.
 *
 * @param character the character
 * @param picture rows of equal length from the top, parted by spaces, in which '#' is ink
 */
public record ShapeTemplate(char character, String picture) {
    public static final List<ShapeTemplate> LATIN = List.of(
            new ShapeTemplate('/', "..# ..# .#. #.. #.."),
            new ShapeTemplate('\\', "#.. #.. .#. ..# ..#"),
            new ShapeTemplate('<', "..# .#. #.. .#. ..#"),
            new ShapeTemplate('>', "#.. .#. ..# .#. #.."),
            new ShapeTemplate('+', ".#. .#. ### .#. .#."),
            new ShapeTemplate('7', "### ..# .#. .#. .#."),
            new ShapeTemplate('C', "### #.. #.. #.. ###"),
            new ShapeTemplate('F', "### #.. ##. #.. #.."),
            new ShapeTemplate('L', "#.. #.. #.. #.. ###"),
            new ShapeTemplate('O', "### #.# #.# #.# ###"),
            new ShapeTemplate('P', "### #.# ### #.. #.."),
            new ShapeTemplate('T', "### .#. .#. .#. .#."),
            new ShapeTemplate('U', "#.# #.# #.# #.# ###"),
            new ShapeTemplate('Y', "#.# #.# .#. .#. .#."),
            new ShapeTemplate('Z', "### ..# .#. #.. ###"),
            new ShapeTemplate('b', "#.. #.. ### #.# ###"),
            new ShapeTemplate('d', "..# ..# ### #.# ###"),
            new ShapeTemplate('p', "### #.# ### #.. #.."),
            new ShapeTemplate('q', "### #.# ### ..# ..#"));

    public static final List<ShapeTemplate> HANZI = List.of(
            new ShapeTemplate('二', ".###. ..... ..... ..... #####"),
            new ShapeTemplate('三', "##### ..... .###. ..... #####"),
            new ShapeTemplate('十', "..#.. ##### ..#.."),
            new ShapeTemplate('丁', "##### ..#.. ..#.. ..#.. .##.."),
            new ShapeTemplate('工', "##### ..#.. ..#.. ..#.. #####"),
            new ShapeTemplate('口', "##### #...# #...# #...# #####"),
            new ShapeTemplate('上', "..#.. ..### ..#.. #####"),
            new ShapeTemplate('王', "##### ..#.. ##### ..#.. #####"),
            new ShapeTemplate('山', "..#.. #.#.# #.#.# #.#.# #####"),
            new ShapeTemplate('巨', "##### #.... ##### #.... #####"),
            new ShapeTemplate('刀', "##### .#..# .#..# .#..# #..##"),
            new ShapeTemplate('人', "..#.. ..#.. .#.#. #...#"),
            new ShapeTemplate('下', "##### ..#.. ..##. ..#.. ..#.."));

    /** The mean likeness of a table's glyphs to those templates whose characters it has. */
    public static double likeness(List<ShapeTemplate> templates, GlyphIndex index, IntFunction<Glyph> glyphIn) {
        return templates.stream()
                .flatMapToDouble(template -> index.slotOf(template.character()).stream()
                        .mapToDouble(slot -> template.likeness(glyphIn.apply(slot))))
                .average()
                .orElse(0);
    }

    /** How well the glyph's ink, stretched over the template, follows it: 1 at best, about 0 by chance. */
    public double likeness(Glyph glyph) {
        String dots = picture.replace(" ", "");
        int columns = picture.indexOf(' ');
        int rows = dots.length() / columns;
        Box box = Box.around(glyph);
        // Cutting each dot into as many pieces as the template has parts shares it fairly among them.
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
}
