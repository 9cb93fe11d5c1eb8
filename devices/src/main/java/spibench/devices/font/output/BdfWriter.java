package spibench.devices.font.output;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import spibench.core.Characters;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.StoredGlyph;

/** Writes glyphs as a BDF 2.1 font with Unicode encodings. Gray dots become on or off. */
final class BdfWriter {
    private static final int DOTS_PER_INCH = 72;

    private BdfWriter() {}

    /** The font's text. Records that hold no glyph are left out, and those without a character get the encoding -1. */
    static String write(String name, List<StoredGlyph> records) {
        List<StoredGlyph> glyphs = records.stream().filter(StoredGlyph::isValid).toList();
        if (glyphs.isEmpty()) {
            throw new InputException(Message.of("{font} holds no glyphs.", name)
                    .then("Check that the map belongs to this chip or dump."));
        }
        int height = glyphs.stream()
                .mapToInt(stored -> stored.glyph().height())
                .max()
                .orElseThrow();
        int width =
                glyphs.stream().mapToInt(stored -> stored.glyph().width()).max().orElseThrow();
        int descent = descent(glyphs, height);
        boolean fixed = glyphs.stream().allMatch(stored -> stored.glyph().width() == width);
        long meanWidth = Math.round(
                10 * glyphs.stream().mapToInt(StoredGlyph::advance).average().orElseThrow());
        String family = name.replaceAll("[^A-Za-z0-9]+", " ").strip();
        StringBuilder bdf = new StringBuilder("STARTFONT 2.1\n");
        line(
                bdf,
                "FONT",
                String.join(
                        "-",
                        "",
                        "Misc",
                        family,
                        "Medium-R-Normal-",
                        height + "-" + 10 * height,
                        DOTS_PER_INCH + "-" + DOTS_PER_INCH,
                        fixed ? "C" : "P",
                        meanWidth + "-ISO10646-1"));
        line(bdf, "SIZE", height, DOTS_PER_INCH, DOTS_PER_INCH);
        line(bdf, "FONTBOUNDINGBOX", width, height, 0, -descent);
        line(bdf, "STARTPROPERTIES", 6);
        line(bdf, "FAMILY_NAME", '"' + family + '"');
        line(bdf, "PIXEL_SIZE", height);
        line(bdf, "FONT_ASCENT", height - descent);
        line(bdf, "FONT_DESCENT", descent);
        line(bdf, "CHARSET_REGISTRY", "\"ISO10646\"");
        line(bdf, "CHARSET_ENCODING", "\"1\"");
        line(bdf, "ENDPROPERTIES");
        line(bdf, "CHARS", glyphs.size());
        glyphs.forEach(stored -> glyph(bdf, stored, height, descent));
        line(bdf, "ENDFONT");
        return bdf.toString();
    }

    private static void glyph(StringBuilder bdf, StoredGlyph stored, int size, int descent) {
        Glyph glyph = stored.glyph();
        int code = stored.codePoint().orElse(-1);
        line(bdf, "STARTCHAR", code < 0 ? "slot" + stored.slot() : Characters.code(code));
        line(bdf, "ENCODING", code);
        line(bdf, "SWIDTH", 1000 * stored.advance() / size, 0);
        line(bdf, "DWIDTH", stored.advance(), 0);
        int width = Math.max(1, glyph.width());
        line(bdf, "BBX", width, glyph.height(), 0, -descent);
        line(bdf, "BITMAP");
        int stride = GlyphLayout.ROWS.size(width, 1);
        byte[] rows = new GlyphFormat(width, glyph.height(), GlyphLayout.ROWS, false).encode(glyph);
        for (int at = 0; at < rows.length; at += stride) {
            line(bdf, HexFormat.of().withUpperCase().formatHex(rows, at, at + stride));
        }
        line(bdf, "ENDCHAR");
    }

    /** A ROM stores no baseline. It is taken to be the foot of 'H' or '1', or else an eighth above the bottom. */
    private static int descent(List<StoredGlyph> glyphs, int height) {
        return glyphs.stream()
                .filter(stored -> "H1".indexOf(stored.codePoint().orElse(0)) >= 0
                        && !stored.font().index().isPictures())
                .mapToInt(stored -> blankRowsBelow(stored.glyph()))
                .findFirst()
                .orElse(height / 8);
    }

    private static int blankRowsBelow(Glyph glyph) {
        List<String> rows = glyph.rows();
        return (int) IntStream.range(0, rows.size())
                .takeWhile(up -> rows.get(rows.size() - 1 - up).matches("0*"))
                .count();
    }

    private static void line(StringBuilder bdf, String keyword, Object... values) {
        bdf.append(keyword);
        for (Object value : values) {
            bdf.append(' ').append(value);
        }
        bdf.append('\n');
    }
}
