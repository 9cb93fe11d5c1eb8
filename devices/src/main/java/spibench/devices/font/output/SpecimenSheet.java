package spibench.devices.font.output;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.HexFonts;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.internal.Canvas;

/** Labelled pictures of whole fonts. A slot that holds no glyph is left empty. */
public final class SpecimenSheet {
    private static final int GAP = 2;
    private static final int SECTION_GAP = 8;
    private static final int FEW_COLUMNS = 16;
    private static final int SAMPLE_WIDTH = 640;
    private static final int SAMPLE_SLOTS = 96;
    private static final int LARGE_FONT = 256;

    /** Half a row of GB2312, so that its rows start at the left edge. */
    private static final int MANY_COLUMNS = 47;

    private final Map<Integer, Glyph> letters = HexFonts.small();
    private final Canvas canvas = new Canvas();

    private SpecimenSheet() {}

    /**
     * Every slot of a font in a grid, with the address of each row's first record.
     *
     * @throws SpibenchException if the reader's source cannot supply the font
     */
    public static Glyph of(FontReader reader, FontTable font) {
        SpecimenSheet sheet = new SpecimenSheet();
        sheet.heading(font);
        int columns = font.index().slots() > LARGE_FONT ? MANY_COLUMNS : FEW_COLUMNS;
        List<StoredGlyph> glyphs = reader.slots(font, 0, font.index().slots());
        for (int first = 0; first < glyphs.size(); first += columns) {
            sheet.gridRow(glyphs.subList(first, Math.min(first + columns, glyphs.size())));
        }
        return sheet.canvas.picture();
    }

    /**
     * One line from each font of the map.
     *
     * @throws SpibenchException if the reader's source cannot supply the fonts
     */
    public static Glyph overview(FontReader reader) {
        SpecimenSheet sheet = new SpecimenSheet();
        for (FontTable font : reader.map().fonts()) {
            sheet.heading(font);
            int first =
                    font.index().slotOf(font.index().isChinese() ? '啊' : 'A').orElse(0);
            List<StoredGlyph> sample = reader.slots(font, first, SAMPLE_SLOTS).stream()
                    .filter(StoredGlyph::isValid)
                    .toList();
            List<StoredGlyph> line =
                    Typesetter.wrap(List.of(sample), SAMPLE_WIDTH).get(0);
            sheet.canvas.put(Typesetter.page(List.of(line), 0), 0, sheet.canvas.height() + GAP);
        }
        return sheet.canvas.picture();
    }

    private void heading(FontTable font) {
        String text = font.name() + "  " + font.range() + "  " + font.index();
        canvas.put(label(text), 0, canvas.height() == 0 ? 0 : canvas.height() + SECTION_GAP);
    }

    private void gridRow(List<StoredGlyph> row) {
        GlyphFormat format = row.get(0).font().format();
        int top = canvas.height() + GAP;
        Glyph label = label(Numbers.address(row.get(0).address()) + " ");
        canvas.put(label, 0, top + Math.max(0, (format.height() - label.height()) / 2));
        for (int i = 0; i < row.size(); i++) {
            Glyph glyph = row.get(i).glyph();
            boolean valid = row.get(i).isValid();
            Glyph cell = Glyph.of(format.width(), format.height(), (x, y) -> valid ? glyph.level(x, y) : 0);
            canvas.put(cell, label.width() + i * (format.width() + GAP), top);
        }
    }

    private Glyph label(String text) {
        Glyph unknown = Objects.requireNonNull(letters.get((int) '?'));
        return Canvas.row(text.codePoints()
                .mapToObj(character -> letters.getOrDefault(character, unknown))
                .toList());
    }
}
