package spibench.tools.usecase.font;

import spibench.devices.font.FontReader;
import spibench.devices.font.Glyph;
import spibench.devices.font.output.SpecimenSheet;
import spibench.devices.font.output.Typesetter;

/** Draws texts and specimen sheets. */
public final class FontPictures {
    /** The blank dots around a specimen sheet. */
    public static final int SHEET_MARGIN = 4;

    private FontPictures() {}

    /** A text, with its lines broken where they are wider than this many dots. */
    public static Glyph text(FontReader reader, FontSelection fonts, String text, int width) {
        return Typesetter.page(Typesetter.wrap(fonts.lines(reader, text), width));
    }

    /** Every glyph of the font that is named, or without one a line from every font. */
    public static Glyph sheet(FontReader reader, FontSelection fonts) {
        return fonts.font().isPresent()
                ? SpecimenSheet.of(reader, fonts.mainFont(reader.map()))
                : SpecimenSheet.overview(reader);
    }
}
