package spibench.devices.font.internal;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.devices.files.Resources;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;

/** Reads GNU Unifont's text format: on each line a code point, a colon, and the rows of its glyph in hex. */
public final class HexFonts {
    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}{4,6}):(\\p{XDigit}+)");

    private HexFonts() {}

    /** The 5x7 ASCII font for labels and the smallest tables, in cells of 6x8 dots. */
    public static Map<Integer, Glyph> small() {
        Map<Integer, Glyph> glyphs = parse(Resources.text(HexFonts.class, "5x7.hex"), "5x7.hex", 8);
        glyphs.replaceAll((codePoint, glyph) -> Glyph.of(6, 8, glyph::level));
        return glyphs;
    }

    /** Whether the text starts like such a font. */
    public static boolean recognises(String text) {
        return text.lines().map(String::strip).filter(HexFonts::isData).limit(1).anyMatch(LINE.asMatchPredicate());
    }

    /** The glyphs by code point. */
    public static Map<Integer, Glyph> parse(String text, String name, int height) {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            number++;
            if (!isData(line)) {
                continue;
            }
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()
                    || parts.group(2).length() % (2 * height) != 0
                    || parts.group(2).length() > 8 * height) {
                throw InputException.at(
                        name, number, "expected a code, a colon and " + height + " rows of hex digits.");
            }
            byte[] rows = HexFormat.of().parseHex(parts.group(2));
            GlyphFormat format = new GlyphFormat(8 * rows.length / height, height, GlyphLayout.ROWS, false);
            glyphs.put(Integer.parseInt(parts.group(1), 16), format.decode(rows, 0));
        }
        return glyphs;
    }

    private static boolean isData(String line) {
        return !line.isEmpty() && !line.startsWith("#");
    }
}
