package spibench.tools.usecase.connect.standin;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.devices.files.Resources;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.SampleGlyph;
import spibench.devices.font.build.ChipImageBuilder;
import spibench.devices.image.Image;

/**
 * Readable contents for simulated font ROMs, made from a subset of GNU Unifont. These are not the vendor's
 * glyphs, and for chips that have no published map the layout is made up.
 */
public final class StandInFonts {
    /** The one chip whose datasheet lists a table for QR codes. */
    private static final String WITH_QR_TABLE = "simulated GT31L24M3W40";

    private static final int QR_VALUES = 1 << 13;
    private static final int QR_ROW = 0x60;
    private static final int QR_SYMBOL_ROWS = 10;

    private StandInFonts() {}

    /** The font area of the chip with this name; empty if it is no font ROM that is known here. */
    public static Optional<Image> forChip(String chip) {
        return FontMap.shipped(chip).or(() -> madeUpMap(chip)).map(StandInFonts::build);
    }

    static Optional<FontMap> madeUpMap(String chip) {
        String resource = "made-up/" + chip.toLowerCase(Locale.ROOT) + ".toml";
        return !chip.matches("\\w+") || StandInFonts.class.getResource(resource) == null
                ? Optional.empty()
                : Optional.of(FontMap.parse(Resources.text(StandInFonts.class, resource), resource));
    }

    private static Image build(FontMap map) {
        StandInFaces faces = new StandInFaces();
        Image image =
                ChipImageBuilder.build(map, font -> List.of(faces.of(font))).image();
        byte[] bytes = image.bytes(map.area());
        for (FontTable font : map.fonts()) {
            // The datasheets' letters give 'font check' something to recognise.
            Stream.of(SampleGlyph.BOLD, SampleGlyph.OLDER_COLUMNS, SampleGlyph.GRAY)
                    .filter(sample -> sample.format().equals(font.format())
                            && (StandInFaces.isBold(font) || sample == SampleGlyph.GRAY))
                    .forEach(sample -> font.index()
                            .slotOf('A')
                            .ifPresent(slot -> Image.of(font.record(slot).start(), sample.bytes())
                                    .copyOnto(map.area().start(), bytes)));
        }
        if (map.name().equals(WITH_QR_TABLE)) {
            int end = map.extents().get(map.extents().size() - 1).range().end();
            Image.of(end, qrTable()).copyOnto(map.area().start(), bytes);
        }
        return Image.of(map.area().start(), bytes);
    }

    /** The GB code for each value of a QR code's Chinese mode. The real table's contents are not documented. */
    private static byte[] qrTable() {
        ByteBuffer table = ByteBuffer.allocate(2 * QR_VALUES);
        for (int value = 0; value < QR_VALUES; value++) {
            int row = value / QR_ROW;
            int lead = row + (row < QR_SYMBOL_ROWS ? 0xA1 : 0xA6);
            int trail = 0xA1 + value % QR_ROW;
            table.putChar((char) (trail <= 0xFE && lead <= 0xFA ? lead << 8 | trail : 0));
        }
        return table.array();
    }
}
