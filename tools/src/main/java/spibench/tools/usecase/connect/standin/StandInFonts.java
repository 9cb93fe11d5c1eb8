package spibench.tools.usecase.connect.standin;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import spibench.devices.Range;
import spibench.devices.files.Resources;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.HexFonts;
import spibench.devices.font.SampleGlyph;
import spibench.devices.font.build.ChipImageBuilder;
import spibench.devices.font.build.Typeface;
import spibench.devices.image.Image;

/**
 * Readable contents for simulated font ROMs, made from a GB2312 subset of GNU Unifont. These are not the vendor's
 * glyphs, and for chips that have no published map the layout is made up.
 */
public final class StandInFonts {
    private static final int UNIFONT_HEIGHT = 16;
    private static final int SMALL_HEIGHT = 8;
    private static final int LAST_LATIN = 0xFF;

    /** Unifont's capitals end two rows below those of the datasheets' 8x16 samples. */
    private static final int BOLD_RISE = 2;

    private final Map<Integer, Glyph> unifont = unifont();
    private final Map<Integer, Glyph> small = HexFonts.small();

    private StandInFonts() {}

    /** The font area of the chip with this name; empty if it is no font ROM that is known here. */
    public static Optional<Image> forChip(String chip) {
        return FontMap.shipped(chip).or(() -> madeUpMap(chip)).map(map -> new StandInFonts().build(map));
    }

    static Optional<FontMap> madeUpMap(String chip) {
        String resource = "made-up/" + chip.toLowerCase(Locale.ROOT) + ".toml";
        return !chip.matches("\\w+") || StandInFonts.class.getResource(resource) == null
                ? Optional.empty()
                : Optional.of(FontMap.parse(Resources.text(StandInFonts.class, resource), resource));
    }

    private Image build(FontMap map) {
        Image image =
                ChipImageBuilder.build(map, font -> List.of(typefaceFor(font))).image();
        byte[] bytes = image.bytes(map.area());
        for (FontTable font : map.fonts()) {
            // The datasheets' letters give 'font check' something to recognise.
            Stream.of(SampleGlyph.BOLD, SampleGlyph.OLDER_COLUMNS, SampleGlyph.GRAY)
                    .filter(sample ->
                            sample.format().equals(font.format()) && (isBold(font) || sample == SampleGlyph.GRAY))
                    .forEach(sample -> font.index()
                            .slotOf('A')
                            .ifPresent(slot -> Image.of(font.record(slot).start(), sample.bytes())
                                    .copyOnto(map.area().start(), bytes)));
        }
        return Image.of(map.area().start(), bytes);
    }

    private Typeface typefaceFor(FontTable font) {
        Map<Integer, Glyph> glyphs = new HashMap<>(font.index().isChinese() ? unifont : latinFor(font));
        if (isBold(font)) {
            glyphs.replaceAll((character, glyph) -> bold(glyph));
        }
        if (font.format().proportional()) {
            glyphs.replaceAll((character, glyph) -> trimmed(glyph));
        }
        return Typeface.of("stand-in", glyphs);
    }

    /** Unifont's letters do not survive shrinking, so the low tables take the 5x7 font. */
    private Map<Integer, Glyph> latinFor(FontTable font) {
        int height = font.format().height();
        return height < UNIFONT_HEIGHT
                ? lowered(small, (height - SMALL_HEIGHT) / 2, height)
                : lowered(unifont, isBold(font) ? -BOLD_RISE : 0, UNIFONT_HEIGHT);
    }

    /** The Latin-1 glyphs, moved down by this many rows in a cell of this height. */
    private static Map<Integer, Glyph> lowered(Map<Integer, Glyph> glyphs, int rows, int height) {
        return glyphs.entrySet().stream()
                .filter(entry -> entry.getKey() <= LAST_LATIN)
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        entry -> Glyph.of(
                                entry.getValue().width(),
                                height,
                                (x, y) -> entry.getValue().level(x, y - rows))));
    }

    private static boolean isBold(FontTable font) {
        return font.name().contains("bold") || font.name().startsWith("hei");
    }

    /** Thickens strokes to the right, except where that would close a gap. */
    private static Glyph bold(Glyph glyph) {
        return Glyph.of(
                glyph.width(),
                glyph.height(),
                (x, y) -> glyph.isInked(x, y) || (glyph.isInked(x - 1, y) && !glyph.isInked(x + 1, y)) ? Glyph.INK : 0);
    }

    private static Glyph trimmed(Glyph glyph) {
        Range ink = glyph.inkColumns();
        return glyph.columns(ink.start(), ink.isEmpty() ? glyph.width() / 2 : ink.length() + 1);
    }

    private static Map<Integer, Glyph> unifont() {
        byte[] packed = Resources.bytes(StandInFonts.class, "unifont/gb2312.hex.gz");
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return HexFonts.parse(new String(in.readAllBytes(), StandardCharsets.US_ASCII), "unifont", UNIFONT_HEIGHT);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
