package spibench.tools.usecase.connect.standin;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import spibench.devices.Range;
import spibench.devices.files.Resources;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.HexFonts;
import spibench.devices.font.build.Typeface;

/** The glyphs for each table of a simulated font ROM, in a style that the table's name suggests. */
final class StandInFaces {
    private static final int UNIFONT_HEIGHT = 16;
    private static final int SMALL_HEIGHT = 8;

    /** Unifont's capitals end two rows below those of the datasheets' 8x16 samples. */
    private static final int BOLD_RISE = 2;

    /** Unifont's digits and signs use none of the rows above this one. */
    private static final int TOP_OF_DIGITS = 3;

    private final Map<Integer, Glyph> small = HexFonts.small();
    private final Map<Integer, Glyph> unifont = read("gb2312");

    /** The rarer hanzi take longer to read than all the rest, so they wait for a table that has them. */
    private boolean hasRareHanzi;

    static boolean isBold(FontTable font) {
        return font.name().contains("bold")
                || font.name().startsWith("hei")
                || font.name().contains("square");
    }

    Typeface of(FontTable font) {
        if (!hasRareHanzi
                && font.index().isChinese()
                && font.index().slotOf('國').isPresent()) {
            unifont.putAll(read("gb18030"));
            hasRareHanzi = true;
        }
        Map<Integer, Glyph> glyphs = new HashMap<>();
        for (int slot = 0; slot < font.index().slots(); slot++) {
            font.index()
                    .characterAt(slot)
                    .ifPresent(character -> draw(character, font).ifPresent(glyph -> glyphs.put(character, glyph)));
        }
        return Typeface.of("stand-in", glyphs);
    }

    private Optional<Glyph> draw(int character, FontTable font) {
        if (font.name().equals("code39")) {
            return Optional.of(Code39.symbol(character, font.format()));
        }
        return plain(character, font)
                .map(glyph -> isBold(font) ? bold(glyph) : glyph)
                .map(glyph -> font.name().contains("italic")
                        ? slanted(glyph, font.format().height())
                        : glyph)
                .map(glyph -> font.name().contains("shaded")
                        ? shaded(glyph, font.format().height())
                        : glyph)
                .map(glyph -> font.format().proportional() ? trimmed(glyph) : glyph);
    }

    /** Unifont's letters do not survive shrinking, so the low tables take the 5x7 font, or else lose Unifont's top rows. */
    private Optional<Glyph> plain(int character, FontTable font) {
        int height = font.format().height();
        Optional<Glyph> full = Optional.ofNullable(unifont.get(character));
        if (font.index().isChinese()) {
            return full;
        }
        if (height >= UNIFONT_HEIGHT) {
            return full.map(glyph -> lowered(glyph, isBold(font) ? -BOLD_RISE : 0, UNIFONT_HEIGHT));
        }
        return Optional.ofNullable(small.get(character))
                .filter(glyph -> !font.name().startsWith("currency"))
                .map(glyph -> lowered(glyph, (height - SMALL_HEIGHT) / 2, height))
                .or(() -> full.filter(glyph -> height > SMALL_HEIGHT)
                        .map(glyph -> lowered(glyph, -TOP_OF_DIGITS, height)));
    }

    /** The glyph moved down by this many rows, in a cell of this height. */
    private static Glyph lowered(Glyph glyph, int rows, int height) {
        return Glyph.of(glyph.width(), height, (x, y) -> glyph.level(x, y - rows));
    }

    /** Thickens strokes to the right, except where that would close a gap. */
    private static Glyph bold(Glyph glyph) {
        return Glyph.of(
                glyph.width(),
                glyph.height(),
                (x, y) -> glyph.isInked(x, y) || (glyph.isInked(x - 1, y) && !glyph.isInked(x + 1, y)) ? Glyph.INK : 0);
    }

    private static Glyph slanted(Glyph glyph, int height) {
        Glyph large = enlarged(glyph, height);
        return Glyph.of(large.width() + height / 4, height, (x, y) -> large.level(x - (height - 1 - y) / 4, y));
    }

    /** The outline of the strokes, thicker below and to the right. */
    private static Glyph shaded(Glyph glyph, int height) {
        Glyph large = enlarged(glyph, height);
        return Glyph.of(large.width() + 3, height, (x, y) -> {
            boolean near = IntStream.range(0, 16).anyMatch(at -> large.isInked(x - at % 4, y + 1 - at / 4));
            return near && !large.isInked(x - 1, y) ? Glyph.INK : 0;
        });
    }

    private static Glyph enlarged(Glyph glyph, int height) {
        return Glyph.of(
                glyph.width() * height / glyph.height(),
                height,
                (x, y) -> glyph.level(x * glyph.height() / height, y * glyph.height() / height));
    }

    private static Glyph trimmed(Glyph glyph) {
        Range ink = glyph.inkColumns();
        return glyph.columns(ink.start(), ink.isEmpty() ? glyph.width() / 2 : ink.length() + 1);
    }

    private static Map<Integer, Glyph> read(String subset) {
        byte[] packed = Resources.bytes(StandInFaces.class, "unifont/" + subset + ".hex.gz");
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return new HashMap<>(
                    HexFonts.parse(new String(in.readAllBytes(), StandardCharsets.US_ASCII), subset, UNIFONT_HEIGHT));
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
