package spibench.devices.font;

import java.nio.ByteBuffer;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * The shape of each record in a table.
 *
 * @param width the width of the stored cell in dots
 * @param height the height of the stored cell in dots
 * @param layout how the cell's dots lie in bytes
 * @param proportional whether the cell follows two bytes, high byte first, that hold the glyph's own width
 * @param recordSize the bytes from one record to the next, padding included
 */
public record GlyphFormat(int width, int height, GlyphLayout layout, boolean proportional, int recordSize) {
    /** The most dots on either side of a cell. */
    public static final int LARGEST_CELL = 256;

    private static final int PREFIX_BYTES = 2;
    private static final int PACKED_WIDTH = 12;

    public GlyphFormat {
        if (width < 1 || height < 1 || width > LARGEST_CELL || height > LARGEST_CELL) {
            throw new InputException(Message.of("A cell of {width}x{height} dots is impossible.", width, height)
                    .then("Give each side from 1 to {most} dots.", LARGEST_CELL));
        }
        if (layout == GlyphLayout.PACKED && width != PACKED_WIDTH) {
            throw new InputException(Message.of("The packed layout is 12 dots wide, not {width}.", width)
                    .then("Choose another layout."));
        }
        int needed = unpadded(width, height, layout, proportional);
        if (recordSize < needed) {
            throw new InputException(Message.of(
                            "A glyph of {width}x{height} dots takes {needed} bytes, not {given}.",
                            width,
                            height,
                            needed,
                            recordSize)
                    .then("Correct one of the sizes."));
        }
    }

    /** A format whose records have no padding. */
    public GlyphFormat(int width, int height, GlyphLayout layout, boolean proportional) {
        this(width, height, layout, proportional, unpadded(width, height, layout, proportional));
    }

    /** The width that the record at this offset claims, which may be nonsense if it is not a glyph. */
    int widthAt(byte[] bytes, int offset) {
        return proportional ? (bytes[offset] & 0xFF) << 8 | (bytes[offset + 1] & 0xFF) : width;
    }

    /** Whether a glyph can be this wide. Real fonts let a wide letter's advance pass the cell by a few dots. */
    boolean allowsWidth(int glyphWidth) {
        return proportional ? glyphWidth <= 2 * width : glyphWidth == width;
    }

    /** The glyph in the record at this offset. It has its own width, unless that is impossible or 0 despite its ink. */
    public Glyph decode(byte[] bytes, int offset) {
        int claimed = widthAt(bytes, offset);
        int cell = offset + (proportional ? PREFIX_BYTES : 0);
        boolean credible = claimed == 0 ? dots(bytes, cell, width).isBlank() : allowsWidth(claimed);
        return dots(bytes, cell, credible ? claimed : width);
    }

    private Glyph dots(byte[] bytes, int cell, int glyphWidth) {
        int bits = layout.bitsPerDot();
        int mask = (1 << bits) - 1;
        return Glyph.of(glyphWidth, height, (x, y) -> {
            if (x >= width) {
                return 0;
            }
            int at = layout.bitOffset(width, height, x, y);
            return ((bytes[cell + at / 8] >> (8 - bits - at % 8)) & mask) * (Glyph.INK / mask);
        });
    }

    /** The record for a glyph, which is placed at the top left of the cell and cut to it. */
    public byte[] encode(Glyph glyph) {
        byte[] bytes = new byte[recordSize];
        int cell = proportional ? PREFIX_BYTES : 0;
        if (proportional) {
            ByteBuffer.wrap(bytes).putShort((short) glyph.width());
        }
        int bits = layout.bitsPerDot();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int value = glyph.level(x, y) >> (4 - bits);
                if (value != 0) {
                    int at = layout.bitOffset(width, height, x, y);
                    bytes[cell + at / 8] |= (byte) (value << (8 - bits - at % 8));
                }
            }
        }
        return bytes;
    }

    private static int unpadded(int width, int height, GlyphLayout layout, boolean proportional) {
        return layout.size(width, height) + (proportional ? PREFIX_BYTES : 0);
    }
}
