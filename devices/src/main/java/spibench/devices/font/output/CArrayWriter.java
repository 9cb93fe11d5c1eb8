package spibench.devices.font.output;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import spibench.core.Characters;
import spibench.core.Numbers;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.StoredGlyph;

/** Writes records as C99 arrays in a header. The text is ASCII, so any compiler takes it in any code page. */
final class CArrayWriter {
    private static final int BYTES_PER_LINE = 16;
    private static final int CODES_PER_LINE = 8;

    private CArrayWriter() {}

    /** For each font among the glyphs: its sizes, an array of the records as stored, and an array of their code points. */
    static String write(List<StoredGlyph> glyphs) {
        StringBuilder c = new StringBuilder("/* Exported by spibench. */\n#pragma once\n#include <stdint.h>\n");
        Set<String> names = new HashSet<>();
        glyphs.stream()
                .collect(Collectors.groupingBy(StoredGlyph::font, LinkedHashMap::new, Collectors.toList()))
                .forEach((font, records) -> font(c, identifier(font.name(), names), font.format(), records));
        return c.toString();
    }

    private static void font(StringBuilder c, String name, GlyphFormat format, List<StoredGlyph> records) {
        String macro = name.toUpperCase(Locale.ROOT);
        c.append("\n/* ").append(describe(format.layout()));
        c.append(
                format.proportional()
                        ? "\n * Each record starts with the glyph's width: two bytes, high byte first. */\n"
                        : " */\n");
        c.append("#define " + macro + "_WIDTH " + format.width() + "\n");
        c.append("#define " + macro + "_HEIGHT " + format.height() + "\n");
        c.append("#define " + macro + "_COUNT " + records.size() + "\n");
        c.append("\nstatic const uint8_t " + name + "_glyphs[" + macro + "_COUNT][" + format.recordSize() + "] = {\n");
        records.forEach(stored -> record(c, stored));
        c.append("};\n\n/* The Unicode character of each glyph, or 0. */\n");
        c.append("static const uint32_t " + name + "_codes[" + macro + "_COUNT] = {");
        for (int i = 0; i < records.size(); i++) {
            c.append(i % CODES_PER_LINE == 0 ? "\n    " : " ")
                    .append("0x%04X,".formatted(records.get(i).codePoint().orElse(0)));
        }
        c.append("\n};\n");
    }

    private static void record(StringBuilder c, StoredGlyph stored) {
        c.append("    { /* ");
        stored.codePoint().ifPresent(code -> c.append(Characters.code(code)).append(", "));
        c.append("slot " + stored.slot() + " at " + Numbers.address(stored.address()) + " */\n");
        byte[] bytes = stored.bytes();
        HexFormat hex =
                HexFormat.ofDelimiter(" ").withPrefix("0x").withSuffix(",").withUpperCase();
        for (int at = 0; at < bytes.length; at += BYTES_PER_LINE) {
            hex.formatHex(c.append("        "), bytes, at, Math.min(bytes.length, at + BYTES_PER_LINE))
                    .append('\n');
        }
        c.append("    },\n");
    }

    private static String describe(GlyphLayout layout) {
        return switch (layout) {
            case ROWS -> "Rows from the top, each padded to whole bytes; bit 7 is the leftmost dot.";
            case COLUMNS -> "Bands of 8 rows from the top, a byte for each column; bit 0 is the top dot.";
            case GRAY -> "Rows of 4-bit levels, each padded to a multiple of 8 dots; the high nibble is the left dot.";
            case PACKED -> "Two rows in three bytes: upper dots 0-7, dots 8-11 of upper and lower, lower dots 0-7.";
            case TRANSPOSED -> "Columns from the left, each padded to whole bytes; bit 7 is the top dot.";
            case GRAY_TIGHT -> "Rows of 4-bit levels, each padded to a whole byte; the high nibble is the left dot.";
        };
    }

    private static String identifier(String fontName, Set<String> taken) {
        String name = ("font_" + fontName.toLowerCase(Locale.ROOT))
                .replaceAll("[^a-z0-9]+", "_")
                .replaceFirst("_$", "");
        String unique = name;
        for (int n = 2; !taken.add(unique); n++) {
            unique = name + "_" + n;
        }
        return unique;
    }
}
