package spibench.devices.font.build;

import java.util.List;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.image.Image;

/**
 * The outcome of a build.
 *
 * @param image the bytes at their chip addresses
 * @param map what is where in them
 * @param tables how each font of the map was filled
 */
public record BuiltImage(Image image, FontMap map, List<Filled> tables) {
    public BuiltImage {
        tables = List.copyOf(tables);
    }

    /**
     * How one table was filled.
     *
     * @param font the table
     * @param glyphs the slots that got a glyph
     * @param missing the characters that no typeface had, whose slots are blank
     * @param changes what was done to glyphs that did not fit their cells, and by how much
     */
    public record Filled(FontTable font, int glyphs, List<Integer> missing, List<String> changes) {
        public Filled {
            missing = List.copyOf(missing);
            changes = List.copyOf(changes);
        }
    }
}
