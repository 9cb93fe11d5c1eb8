package spibench.devices.font.scan.internal.measure;

import java.util.Arrays;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;

/** Measures where the ink of records lies. It is called too often to decode a {@code Glyph} each time. */
public final class CellReader {
    private static final int PADDING = -1;

    /** Ink in bits that belong to no dot must cost more than the whole column of area that moving it there saves. */
    private static final int STRAY_INK_COST = 2 * Formats.LARGEST;

    private final byte[] bytes;
    private final int height;
    private final int cellStart;
    private final int cellSize;
    private final int bitsPerDot;

    /** Areas grow with the square of the size, and the dots along a cut only in step with it. This evens them out. */
    private final int pairWeight;

    /** For the bit at which a dot starts: its row times 64, plus its column. */
    private final int[] dotAt;

    public CellReader(Dump dump, GlyphFormat format) {
        GlyphLayout layout = format.layout();
        bytes = dump.bytes();
        height = format.height();
        cellSize = layout.size(format.width(), height);
        cellStart = format.recordSize() - cellSize;
        bitsPerDot = layout.bitsPerDot();
        pairWeight = Math.max(1, format.width() / Byte.SIZE);
        dotAt = new int[Byte.SIZE * cellSize];
        Arrays.fill(dotAt, PADDING);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < format.width(); x++) {
                dotAt[layout.bitOffset(format.width(), height, x, y)] = y * Long.SIZE + x;
            }
        }
    }

    /**
     * How split the glyphs in these slots look. A wrong address moves part of each glyph to the far side of a
     * neighbour's cell, which widens the box around the ink and parts dots that touched. Moving by rows or columns
     * that are blank in every glyph changes nothing.
     */
    public int misalignment(Records records, int[] slots) {
        int misalignment = 0;
        for (int slot : slots) {
            long[] rows = new long[height];
            misalignment += STRAY_INK_COST * draw(records.addressOf(slot), rows);
            misalignment += Box.around(rows).area() - pairWeight * touchingPairs(rows);
        }
        return misalignment;
    }

    /** The box around the ink of all these slots, laid over each other. */
    public Box inkBox(Records records, int... slots) {
        long[] rows = new long[height];
        for (int slot : slots) {
            draw(records.addressOf(slot), rows);
        }
        return Box.around(rows);
    }

    /** Adds a record's dots to the rows, and returns how many more lie in padding. */
    private int draw(int record, long[] rows) {
        int stray = 0;
        int firstDot = 0xFF00 >> bitsPerDot & 0xFF;
        for (int i = 0; i < cellSize; i++) {
            int rest = bytes[record + cellStart + i] & 0xFF;
            for (int bit = Byte.SIZE * i; rest != 0; bit += bitsPerDot, rest = rest << bitsPerDot & 0xFF) {
                if ((rest & firstDot) == 0) {
                    continue;
                }
                int dot = dotAt[bit];
                if (dot == PADDING) {
                    stray++;
                } else {
                    rows[dot / Long.SIZE] |= 1L << (dot % Long.SIZE);
                }
            }
        }
        return stray;
    }

    private static int touchingPairs(long[] rows) {
        int pairs = 0;
        long above = 0;
        for (long row : rows) {
            if (row != 0) {
                pairs += Long.bitCount(row & (row >>> 1)) + Long.bitCount(row & above);
            }
            above = row;
        }
        return pairs;
    }
}
