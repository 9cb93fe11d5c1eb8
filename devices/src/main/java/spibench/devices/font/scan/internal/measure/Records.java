package spibench.devices.font.scan.internal.measure;

import java.util.List;
import java.util.stream.IntStream;

/** A guess that equal records of {@code size} bytes start at {@code address}. It may be off by part of a record. */
public record Records(Dump dump, int address, int size) {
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
