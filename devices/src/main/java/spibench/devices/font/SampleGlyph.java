package spibench.devices.font;

import java.util.HexFormat;

/** The letters 'A' that Genitop's datasheets print for testing a link. */
public enum SampleGlyph {
    REGULAR("GT32L32M0180", 8, GlyphLayout.ROWS, "00102828284444 7C 82828282 00000000"),
    BOLD("GT31L24M3W40", 8, GlyphLayout.ROWS, "000010386CC6C6 FE C6C6C6C6 00000000"),
    OLDER_COLUMNS("GT31L16M1Y80", 8, GlyphLayout.COLUMNS, "00E09C829CE00000 0F00000000000F00"),
    /** The datasheet prints 15 bytes; real data has one more 00 before the first 3C. */
    NEWER_COLUMNS("GT31L24M3W40", 8, GlyphLayout.COLUMNS, "0080700870800000 3C03020202033C00"),
    GRAY(
            "GT5HL32S3W",
            16,
            GlyphLayout.GRAY,
            "0008" + "00".repeat(32)
                    + "0006F20000000000 000BC70000000000 001F3E0000000000 00690F2000000000 00B4097000000000"
                    + "01FFFFE000000000 079000F300000000 0E30009900000000 1F00003B00000000"
                    + "00".repeat(24));

    private static final int HEIGHT = 16;

    private final String datasheet;
    private final int width;
    private final GlyphLayout layout;
    private final String hex;

    SampleGlyph(String datasheet, int width, GlyphLayout layout, String hex) {
        this.datasheet = datasheet;
        this.width = width;
        this.layout = layout;
        this.hex = hex;
    }

    /** The chip whose datasheet prints it. */
    public String datasheet() {
        return datasheet;
    }

    public GlyphFormat format() {
        return new GlyphFormat(width, HEIGHT, layout, layout == GlyphLayout.GRAY);
    }

    public byte[] bytes() {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }
}
