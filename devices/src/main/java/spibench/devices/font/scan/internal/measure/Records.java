package spibench.devices.font.scan.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;

/** A guess that equal records of {@code size} bytes start at {@code address}. It may be off by part of a record. */
public record Records(Dump dump, int address, int size) {
    /** The bytes before the cell of a proportional glyph. */
    public static final int WIDTH_BYTES = 2;

    /** Wider than any glyph in the largest cell that is sought. */
    private static final int WIDEST_ADVANCE = 96;

    /** One record in this many may have no width: the font lacks the character, or the dump has lost the byte. */
    private static final int RECORDS_PER_LOST_WIDTH = 20;

    public int addressOf(int slot) {
        return address + slot * size;
    }

    /** The records from this slot on. The slot may be negative. */
    public Records from(int slot) {
        return new Records(dump, addressOf(slot), size);
    }

    /** The same guess at every address up to so many bytes away. */
    public List<Records> nearby(int bytes) {
        return IntStream.rangeClosed(address - bytes, address + bytes)
                .mapToObj(other -> new Records(dump, other, size))
                .toList();
    }

    /** Whether the first so many records lie in the dump. */
    public boolean exist(int slots) {
        return dump.holds(address, slots * size);
    }

    public int ink(int slot) {
        return dump.ink(addressOf(slot), size);
    }

    /** Whether a slot is in the dump and has a glyph of its own. Fonts fill their gaps with 00, FF or one mark. */
    public boolean hasGlyph(int slot) {
        int at = addressOf(slot);
        return dump.holds(at, size)
                && ink(slot) % (Byte.SIZE * size) != 0
                && !repeats(at, at - size)
                && !repeats(at, at + size);
    }

    private boolean repeats(int at, int other) {
        return dump.holds(other, size) && Arrays.equals(dump.bytes(), at, at + size, dump.bytes(), other, other + size);
    }

    /** The runs of set bits in a record. Strokes make few, and noise makes two in each byte. */
    public int runs(int slot) {
        int runs = 0;
        int bits = 0;
        for (int at = addressOf(slot); at < addressOf(slot + 1); at++) {
            bits = (bits << Byte.SIZE | dump.at(at)) & 0x1FF;
            runs += Integer.bitCount(bits & ~(bits >> 1) & 0xFF);
        }
        return runs;
    }

    /** The share of their ink that two records have in common, from 0 to 1. */
    public double sharedInk(int slot, int other) {
        int shared = dump.sharedInk(addressOf(slot), addressOf(other), size);
        return 2.0 * shared / Math.max(1, ink(slot) + ink(other));
    }

    /** The whole cell of a slot. Cut to a glyph's width, several squeezed copies side by side would pass for one. */
    public Glyph cell(int slot, GlyphFormat format) {
        GlyphFormat cell = new GlyphFormat(format.width(), format.height(), format.layout(), false);
        return cell.decode(dump.bytes(), addressOf(slot) + (format.proportional() ? WIDTH_BYTES : 0));
    }

    /** Whether the first so many records exist and begin with the two bytes of a glyph's width. */
    public boolean haveWidths(int slots) {
        if (!exist(slots)) {
            return false;
        }
        int spare = slots / RECORDS_PER_LOST_WIDTH;
        for (int slot = 0; slot < slots && spare >= 0; slot++) {
            if (!isWidth(dump, addressOf(slot))) {
                spare--;
            }
        }
        return spare >= 0;
    }

    public static boolean isWidth(Dump dump, int address) {
        return dump.at(address) == 0 && dump.at(address + 1) > 0 && dump.at(address + 1) <= WIDEST_ADVANCE;
    }
}
