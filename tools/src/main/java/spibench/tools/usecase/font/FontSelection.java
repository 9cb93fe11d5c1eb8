package spibench.tools.usecase.font;

import java.util.List;
import java.util.Optional;
import spibench.devices.font.FontChoice;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontTable;
import spibench.devices.font.Lookup;
import spibench.devices.font.StoredGlyph;

/**
 * The fonts that a user asked for, by name.
 *
 * @param font the main font; empty for the map's usual one
 * @param asciiFont the font for what the main font lacks; empty for the one that suits it
 */
public record FontSelection(Optional<String> font, Optional<String> asciiFont, Lookup lookup) {
    /** The main font alone, with the defaults for the rest. */
    public static FontSelection of(Optional<String> font) {
        return new FontSelection(font, Optional.empty(), Lookup.UNICODE);
    }

    public FontChoice choice(FontMap map) {
        FontChoice choice = font.map(name -> FontChoice.of(map, map.font(name))).orElseGet(() -> FontChoice.usual(map));
        return asciiFont
                .map(name -> choice.withAscii(map.font(name)))
                .orElse(choice)
                .via(lookup);
    }

    public FontTable mainFont(FontMap map) {
        return choice(map).fonts().get(0);
    }

    /** The glyphs of each line of a text. */
    public List<List<StoredGlyph>> lines(FontReader reader, String text) {
        return reader.lines(text, choice(reader.map()));
    }
}
