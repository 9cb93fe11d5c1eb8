package spibench.devices.font;

/** How the dots of a cell are laid out in bytes. */
public enum GlyphLayout {
    /** The vendor's W: rows from the top, each padded to whole bytes; bit 7 is the leftmost dot. */
    ROWS,
    /** The vendor's Y: bands of 8 rows from the top, a byte for each column; bit 0 is the top dot. */
    COLUMNS,
    /** Rows of 4-bit levels, each padded to a multiple of 8 dots; the high nibble is the left dot. */
    GRAY,
    /** Two rows of 12 dots in three bytes, of which the middle one holds the last four dots of both. */
    PACKED,
    /** Columns from the left, each padded to whole bytes; bit 7 is the top dot. The HZK fonts of printers use it. */
    TRANSPOSED,
    /** As {@link #GRAY}, but each row is padded only to a whole byte. */
    GRAY_TIGHT;

    /** The bytes of a cell of this many dots. */
    public int size(int width, int height) {
        return switch (this) {
            case ROWS -> octets(width) * height;
            case COLUMNS, TRANSPOSED -> width * octets(height);
            case GRAY -> 4 * octets(width) * height;
            case GRAY_TIGHT -> (width + 1) / 2 * height;
            case PACKED -> 3 * ((height + 1) / 2);
        };
    }

    /** 4 for gray, else 1. */
    public int bitsPerDot() {
        return this == GRAY || this == GRAY_TIGHT ? 4 : 1;
    }

    /** Where a dot's first bit lies in the cell, counting from bit 7 of the first byte. */
    public int bitOffset(int width, int height, int x, int y) {
        return switch (this) {
            case ROWS -> 8 * octets(width) * y + x;
            case COLUMNS -> 8 * (y / 8 * width + x) + 7 - y % 8;
            case GRAY -> 4 * (8 * octets(width) * y + x);
            case GRAY_TIGHT -> 8 * ((width + 1) / 2) * y + 4 * x;
            case TRANSPOSED -> 8 * octets(height) * x + y;
            case PACKED -> 24 * (y / 2) + (y % 2 == 0 ? x : x < 8 ? 16 + x : 4 + x);
        };
    }

    private static int octets(int dots) {
        return (dots + 7) / 8;
    }
}
