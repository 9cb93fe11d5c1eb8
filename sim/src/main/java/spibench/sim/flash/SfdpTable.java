package spibench.sim.flash;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Builds what a chip answers to 5Ah (JESD216). Words count from 1, as in the standard. */
final class SfdpTable {
    static final int SIZE = 256;

    private static final int BASIC_AT = 0x30;
    private static final int FOUR_BYTE_TABLE_AT = 0x70;
    private static final int ERASE_TYPES = 4;
    private static final Map<Integer, Integer> FOUR_BYTE_ERASES = Map.of(0x20, 0x21, 0x52, 0x5C, 0xD8, 0xDC);

    enum Edition {
        NONE,
        /** The nine words of the first edition. */
        BASIC,
        /** Sixteen words, and above 16 MiB the table of four-byte opcodes. */
        FULL
    }

    private final ByteBuffer table = ByteBuffer.allocate(SIZE).order(ByteOrder.LITTLE_ENDIAN);
    private final NorModel model;
    private final List<Sectors> erases;

    private SfdpTable(NorModel model) {
        this.model = model;
        this.erases = model.sfdpErases().stream().limit(ERASE_TYPES).toList();
    }

    static byte[] of(NorModel model) {
        SfdpTable builder = new SfdpTable(model);
        Arrays.fill(builder.table.array(), (byte) 0xFF);
        if (model.sfdpEdition() != Edition.NONE) {
            builder.fill(model.sfdpEdition() == Edition.FULL);
        }
        return builder.table.array();
    }

    private void fill(boolean full) {
        boolean fourByteTable = full && model.has(0x12);
        table.put("SFDP".getBytes(StandardCharsets.US_ASCII))
                .putInt(0xFF000100 | (full ? 6 : 0) | (fourByteTable ? 1 << 16 : 0))
                .putInt(full ? 0x10010600 : 0x09010000)
                .putInt(0xFF000000 | BASIC_AT);
        if (fourByteTable) {
            table.putInt(0x02010084).putInt(0xFF000000 | FOUR_BYTE_TABLE_AT);
            putFourByteOpcodes();
        }
        putWord(1, firstWord());
        putWord(2, (int) (model.sfdpSize() * 8L - 1));
        table.position(BASIC_AT + 7 * Integer.BYTES);
        for (int type = 0; type < ERASE_TYPES; type++) {
            boolean used = type < erases.size();
            table.put((byte)
                    (used ? Integer.numberOfTrailingZeros(erases.get(type).largest()) : 0));
            table.put((byte) (used ? erases.get(type).opcode() : 0));
        }
        if (full) {
            // The times are those of a W25Q32JV's table.
            putWord(10, 0x00A60236);
            putWord(11, 0xC214EA02 | Integer.numberOfTrailingZeros(model.pageSize()) << 4);
            putWord(15, 0xFF0DF719 | model.quadEnableCode() << 20);
            putWord(16, fourByteMethods() | 0x80C010E9);
        }
    }

    /** Bits 1-0 are 01 only where 4 KiB can be erased everywhere. Bits 18-17 give the address lengths. */
    private int firstWord() {
        boolean small = erases.stream()
                .anyMatch(type -> type.opcode() == 0x20
                        && type.largest() == 4096
                        && type.at(model.size() - 1).isPresent());
        boolean wide = model.needsFourByteAddresses() && !model.has(NorQuirk.SFDP_DENIES_FOUR_BYTE);
        return (small ? 0xFF8020E5 : 0xFF80FFE7) | (wide ? 1 << 17 : 0);
    }

    /** Bits 31-24 say how to enter four-byte addressing, and bits 23-14 how to leave it. */
    private int fourByteMethods() {
        int enable = model.has(NorQuirk.MODE_NEEDS_ENABLE) ? 1 : 0;
        return bit(0xB7, 24 + enable)
                | bit(0xC5, 26)
                | bit(0x17, 27)
                | bit(0x12, 29)
                | bit(0xE9, 14 + enable)
                | bit(0xC5, 16)
                | bit(0x17, 17)
                | bit(0x66, 20);
    }

    private void putFourByteOpcodes() {
        int support = 0xFFF00000 | bit(0x13, 0) | bit(0x0C, 1) | bit(0x12, 6);
        for (int type = 0; type < erases.size(); type++) {
            int opcode = FOUR_BYTE_ERASES.getOrDefault(erases.get(type).opcode(), -1);
            if (model.erases().containsKey(opcode)) {
                support |= 1 << (9 + type);
                table.put(FOUR_BYTE_TABLE_AT + Integer.BYTES + type, (byte) opcode);
            }
        }
        table.putInt(FOUR_BYTE_TABLE_AT, support);
    }

    private int bit(int opcode, int position) {
        return model.has(opcode) ? 1 << position : 0;
    }

    private void putWord(int number, int value) {
        table.putInt(BASIC_AT + (number - 1) * Integer.BYTES, value);
    }
}
