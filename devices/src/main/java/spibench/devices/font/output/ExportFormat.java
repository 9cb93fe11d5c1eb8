package spibench.devices.font.output;

import java.util.List;
import spibench.core.InputException;
import spibench.devices.font.StoredGlyph;

/** The text formats in which glyphs are exported. The text is ASCII. */
public enum ExportFormat {
    /** A BDF 2.1 font with Unicode encodings. Gray dots become on or off, and records without a glyph are left out. */
    BDF,
    /** A C99 header with the records as they are stored, and the code point of each. */
    C;

    /**
     * The text of the file.
     *
     * @param name the name of the font
     * @throws InputException if the format is BDF and no record holds a glyph
     */
    public String write(String name, List<StoredGlyph> records) {
        return this == BDF ? BdfWriter.write(name, records) : CArrayWriter.write(records);
    }
}
