package spibench.devices.font.build;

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
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import spibench.devices.Range;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.internal.HexFonts;
import spibench.devices.font.internal.SampleGlyph;
import spibench.devices.image.Image;
import spibench.devices.internal.Resources;

/**
 * Readable contents for simulated font ROMs, made from a GB2312 subset of GNU Unifont. These are not the vendor's
 * glyphs, and for chips that have no published map the layout is made up.
 */
public final class StandInFonts {
    private static final int UNIFONT_HEIGHT = 16;
    private static final int MEDIUM_HEIGHT = 12;

    /** Unifont's capitals end two rows below those of the datasheets' 8x16 samples. */
    private static final int BOLD_RISE = 2;

    private final Map<Integer, Glyph> unifont = HexFonts.parse(unifontText(), "unifont", UNIFONT_HEIGHT);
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
        int height = font.format().height();
        boolean useSmall = height <= MEDIUM_HEIGHT && !font.index().isChinese();
        int drop = useSmall && height == MEDIUM_HEIGHT
                ? 3
                : !useSmall && isBold(font) && !font.index().isChinese() ? -BOLD_RISE : 0;
        Map<Integer, Glyph> glyphs = new HashMap<>();
        (useSmall ? small : unifont).forEach((character, plain) -> {
            if (font.index().isChinese() || character <= 0xFF) {
                Glyph glyph = drop == 0
                        ? plain
                        : Glyph.of(
                                plain.width(),
                                Math.max(plain.height(), useSmall ? height : 0),
                                (x, y) -> plain.level(x, y - drop));
                glyph = isBold(font) ? bold(glyph) : glyph;
                glyphs.put(character, font.format().proportional() ? trimmed(glyph) : glyph);
            }
        });
        return BitmapTypeface.ofCells("stand-in", glyphs);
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
        Range ink = Bitmaps.inkColumns(glyph);
        return Bitmaps.columns(glyph, ink.start(), ink.isEmpty() ? glyph.width() / 2 : ink.length() + 1);
    }

    private static String unifontText() {
        byte[] packed = Resources.bytes(StandInFonts.class, "unifont/gb2312.hex.gz");
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
