package spibench.decode.memory;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A command of the 25-series chips, under its most common name.
 *
 * @param dummy the bytes between the address and the data
 */
record Opcode(int code, String name, Effect effect, Address address, int dummy) {
    /** What a command does, as far as decoding needs to know. */
    enum Effect {
        READ,
        /** Its address comes on one line, and its data on two or four. */
        WIDE_READ,
        /** Its address comes on two lines, with mode bits that can leave out the next opcode. */
        DUAL_IO_READ,
        QUAD_IO_READ,
        /** Answers with something other than the memory. */
        QUERY,
        /** A query that a busy chip answers too. */
        STATUS,
        PROGRAM,
        /** An SST25's word programming. */
        PROGRAM_WORD,
        WIDE_PROGRAM,
        ERASE,
        /** Needs write enable, and changes something other than the memory. */
        CHANGE,
        /** Acts on a busy chip too. */
        INTERRUPT,
        CONTROL,
        UNKNOWN;

        boolean needsWriteEnable() {
            return isProgram() || this == ERASE || this == CHANGE;
        }

        boolean isProgram() {
            return this == PROGRAM || this == PROGRAM_WORD || this == WIDE_PROGRAM;
        }

        boolean isWide() {
            return this == WIDE_READ || this == DUAL_IO_READ || this == QUAD_IO_READ || this == WIDE_PROGRAM;
        }

        boolean answers() {
            return this == READ || this == QUERY || this == STATUS;
        }
    }

    /** How many bytes of address come on MOSI. */
    enum Address {
        NONE,
        THREE,
        FOUR,
        /** Three, or four after B7h. */
        BY_MODE
    }

    static final int READ_STATUS = 0x05;
    static final int READ_ID = 0x9F;

    private static final Map<Integer, Opcode> TABLE = Stream.of(
                    new Opcode(0x03, "Read", Effect.READ, Address.BY_MODE, 0),
                    new Opcode(0x0B, "Fast Read", Effect.READ, Address.BY_MODE, 1),
                    new Opcode(0x13, "Read, 4-byte address", Effect.READ, Address.FOUR, 0),
                    new Opcode(0x0C, "Fast Read, 4-byte address", Effect.READ, Address.FOUR, 1),
                    of(0x3B, "Dual Output Read", Effect.WIDE_READ, Address.BY_MODE),
                    of(0x3C, "Dual Output Read, 4-byte address", Effect.WIDE_READ, Address.FOUR),
                    of(0x6B, "Quad Output Read", Effect.WIDE_READ, Address.BY_MODE),
                    of(0x6C, "Quad Output Read, 4-byte address", Effect.WIDE_READ, Address.FOUR),
                    of(0xBB, "Dual I/O Read", Effect.DUAL_IO_READ),
                    of(0xBC, "Dual I/O Read, 4-byte address", Effect.DUAL_IO_READ),
                    of(0xEB, "Quad I/O Read", Effect.QUAD_IO_READ),
                    of(0xEC, "Quad I/O Read, 4-byte address", Effect.QUAD_IO_READ),
                    of(0xE7, "Quad I/O Word Read", Effect.QUAD_IO_READ),
                    of(0xE3, "Quad I/O Octal Word Read", Effect.QUAD_IO_READ),
                    of(0x0D, "DTR Fast Read", Effect.WIDE_READ),
                    of(0xBD, "DTR Dual I/O Read", Effect.WIDE_READ),
                    of(0xED, "DTR Quad I/O Read", Effect.WIDE_READ),
                    of(0x92, "Read Maker and Device ID, Dual I/O", Effect.WIDE_READ),
                    of(0x94, "Read Maker and Device ID, Quad I/O", Effect.WIDE_READ),
                    of(0x02, "Page Program", Effect.PROGRAM, Address.BY_MODE),
                    of(0x12, "Page Program, 4-byte address", Effect.PROGRAM, Address.FOUR),
                    of(0xAD, "AAI Word Program", Effect.PROGRAM_WORD, Address.THREE),
                    of(0xA2, "Dual Page Program", Effect.WIDE_PROGRAM, Address.BY_MODE),
                    of(0x32, "Quad Page Program", Effect.WIDE_PROGRAM, Address.BY_MODE),
                    of(0x34, "Quad Page Program, 4-byte address", Effect.WIDE_PROGRAM, Address.FOUR),
                    of(0x38, "Quad I/O Page Program", Effect.WIDE_PROGRAM),
                    of(0x3E, "Quad I/O Page Program, 4-byte address", Effect.WIDE_PROGRAM),
                    of(0x81, "Page Erase", Effect.ERASE, Address.BY_MODE),
                    of(0xDB, "Page Erase", Effect.ERASE, Address.BY_MODE),
                    of(0x20, "Sector Erase", Effect.ERASE, Address.BY_MODE),
                    of(0xD7, "Sector Erase", Effect.ERASE, Address.BY_MODE),
                    of(0x21, "Sector Erase, 4-byte address", Effect.ERASE, Address.FOUR),
                    of(0x52, "Half Block Erase", Effect.ERASE, Address.BY_MODE),
                    of(0x5C, "Half Block Erase, 4-byte address", Effect.ERASE, Address.FOUR),
                    of(0xD8, "Block Erase", Effect.ERASE, Address.BY_MODE),
                    of(0xDC, "Block Erase, 4-byte address", Effect.ERASE, Address.FOUR),
                    of(0x60, "Chip Erase", Effect.ERASE),
                    of(0xC7, "Chip Erase", Effect.ERASE),
                    of(READ_STATUS, "Read Status", Effect.STATUS),
                    of(0x35, "Read Status 2", Effect.STATUS),
                    of(0x07, "Read Status 2", Effect.STATUS),
                    of(0x15, "Read Status 3", Effect.STATUS),
                    of(0x70, "Read Flag Status", Effect.STATUS),
                    of(0x2B, "Read Security Status", Effect.STATUS),
                    of(READ_ID, "Read JEDEC ID", Effect.QUERY),
                    of(0x90, "Read Maker and Device ID", Effect.QUERY, Address.THREE),
                    new Opcode(0xAB, "Release Power-down", Effect.QUERY, Address.NONE, 3),
                    new Opcode(0x4B, "Read Unique ID", Effect.QUERY, Address.BY_MODE, 1),
                    new Opcode(0x5A, "Read SFDP", Effect.QUERY, Address.THREE, 1),
                    new Opcode(0x48, "Read Security Register", Effect.QUERY, Address.BY_MODE, 1),
                    new Opcode(0x88, "Read Security ID", Effect.QUERY, Address.NONE, 3),
                    of(0x3D, "Read Block Lock", Effect.QUERY, Address.BY_MODE),
                    of(0x72, "Read Block Locks", Effect.QUERY),
                    of(0xC8, "Read Extended Address", Effect.QUERY),
                    of(0x16, "Read Bank Register", Effect.QUERY),
                    of(0x01, "Write Status", Effect.CHANGE),
                    of(0x31, "Write Status 2", Effect.CHANGE),
                    of(0x11, "Write Status 3", Effect.CHANGE),
                    of(0x42, "Program Security Register or Block Locks", Effect.CHANGE),
                    of(0x44, "Erase Security Register", Effect.CHANGE, Address.BY_MODE),
                    of(0x36, "Lock Block", Effect.CHANGE, Address.BY_MODE),
                    of(0x39, "Unlock Block", Effect.CHANGE, Address.BY_MODE),
                    of(0x7E, "Lock All Blocks", Effect.CHANGE),
                    of(0x98, "Unlock All Blocks", Effect.CHANGE),
                    of(0xC5, "Write Extended Address", Effect.CHANGE),
                    of(0x75, "Suspend", Effect.INTERRUPT),
                    of(0xB0, "Suspend", Effect.INTERRUPT),
                    of(0x66, "Enable Reset", Effect.INTERRUPT),
                    of(0x99, "Reset", Effect.INTERRUPT),
                    of(0xF0, "Reset", Effect.INTERRUPT),
                    of(0xFF, "Mode Bit Reset", Effect.INTERRUPT),
                    of(0x00, "No Operation", Effect.INTERRUPT),
                    of(0x06, "Write Enable", Effect.CONTROL),
                    of(0x04, "Write Disable", Effect.CONTROL),
                    of(0x50, "Enable Volatile Status Write", Effect.CONTROL),
                    of(0xB9, "Deep Power-down", Effect.CONTROL),
                    of(0xB7, "Enter 4-byte Mode", Effect.CONTROL),
                    of(0xE9, "Exit 4-byte Mode", Effect.CONTROL),
                    of(0x29, "Exit 4-byte Mode", Effect.CONTROL),
                    of(0x17, "Write Bank Register", Effect.CONTROL),
                    of(0xB1, "Enter OTP Area", Effect.CONTROL),
                    of(0x3A, "Enter OTP Area", Effect.CONTROL),
                    of(0xC1, "Exit OTP Area", Effect.CONTROL),
                    of(0x7A, "Resume", Effect.CONTROL),
                    of(0x30, "Resume or Clear Status", Effect.CONTROL),
                    of(0x77, "Set Burst with Wrap", Effect.CONTROL))
            .collect(Collectors.toUnmodifiableMap(Opcode::code, Function.identity()));

    static Opcode of(int code) {
        Opcode known = TABLE.get(code);
        return known == null ? of(code, "Unknown", Effect.UNKNOWN) : known;
    }

    private static Opcode of(int code, String name, Effect effect) {
        return of(code, name, effect, Address.NONE);
    }

    private static Opcode of(int code, String name, Effect effect, Address address) {
        return new Opcode(code, name, effect, address, 0);
    }

    /** As in {@code Chip Erase (60h)}. */
    @Override
    public String toString() {
        return "%s (%02Xh)".formatted(name, code);
    }
}
