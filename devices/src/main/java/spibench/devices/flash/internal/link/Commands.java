package spibench.devices.flash.internal.link;

import java.nio.ByteBuffer;
import java.util.Map;
import spibench.bridge.SpiBatch;
import spibench.core.Frequency;
import spibench.core.Numbers;
import spibench.devices.chip.Addressing;
import spibench.devices.chip.Eraser;

/** The bytes of the 25-series commands. */
public final class Commands {
    public static final int WRITE_STATUS = 0x01;
    public static final int WRITE_DISABLE = 0x04;
    public static final int READ_STATUS = 0x05;
    public static final int WRITE_ENABLE = 0x06;
    public static final int READ_SECOND_STATUS = 0x35;
    public static final int READ_ID = 0x9F;
    public static final int WAKE = 0xAB;
    public static final int SLEEP = 0xB9;
    private static final int LEAVE_FOUR_BYTE_MODE = 0xE9;

    public static final int THREE_BYTE_SPACE = 16 * Numbers.MIB;

    private static final int PAGE_PROGRAM = 0x02;
    private static final int READ = 0x03;
    private static final int FAST_READ = 0x0B;
    private static final int READ_SFDP = 0x5A;
    private static final int ENTER_FOUR_BYTE_MODE = 0xB7;
    private static final Map<Integer, Integer> FOUR_BYTE_OPCODES =
            Map.of(READ, 0x13, FAST_READ, 0x0C, PAGE_PROGRAM, 0x12, 0x20, 0x21, 0x52, 0x5C, 0xD8, 0xDC);

    /** Every chip allows the plain read up to this clock; many not beyond. */
    private static final Frequency PLAIN_READ_LIMIT = Frequency.megahertz(20);

    /** The same for 13h, its four-byte form. Some chips have that but not the fast one. */
    private static final Frequency FOUR_BYTE_READ_LIMIT = Frequency.megahertz(50);

    private static final byte[] NOTHING = {};
    private static final byte[] DUMMY = {0};

    private final Addressing addressing;

    public Commands(Addressing addressing) {
        this.addressing = addressing;
    }

    public static byte[] of(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    /** SFDP takes three address bytes in any mode. */
    public static byte[] readSfdp(int address) {
        return new Commands(Addressing.THREE_BYTE).addressed(READ_SFDP, address, DUMMY);
    }

    /** The mode is entered anew in each batch: a chip that lost power for a moment would take addresses wrongly. */
    SpiBatch newBatch() {
        SpiBatch batch = new SpiBatch();
        if (addressing == Addressing.FOUR_BYTE_MODE) {
            batch.write(of(WRITE_ENABLE)).write(of(ENTER_FOUR_BYTE_MODE)).write(of(WRITE_DISABLE));
        }
        return batch;
    }

    /**
     * Undoes what four-byte addresses leave behind. Winbond's chips keep the top byte of the last address and use it for
     * three-byte commands, so the last address is 0.
     */
    SpiBatch backToThreeBytes(Frequency clock) {
        SpiBatch batch = newBatch().transfer(read(0, clock), 1);
        if (addressing == Addressing.FOUR_BYTE_MODE) {
            batch.write(of(WRITE_ENABLE)).write(of(LEAVE_FOUR_BYTE_MODE)).write(of(WRITE_DISABLE));
        }
        return batch;
    }

    public Addressing addressing() {
        return addressing;
    }

    /** Any other command that takes an address. */
    public byte[] at(int opcode, int address, byte... tail) {
        return addressed(opcode, address, tail);
    }

    public byte[] read(int address, Frequency clock) {
        return clock.compareTo(addressing == Addressing.FOUR_BYTE_OPCODES ? FOUR_BYTE_READ_LIMIT : PLAIN_READ_LIMIT) > 0
                ? addressed(FAST_READ, address, DUMMY)
                : addressed(READ, address, NOTHING);
    }

    public byte[] program(int address, byte[] data) {
        return addressed(PAGE_PROGRAM, address, data);
    }

    public byte[] erase(Eraser eraser, int address) {
        return eraser.isChipErase() ? of(eraser.opcode()) : addressed(eraser.opcode(), address, NOTHING);
    }

    /** An address is never cut to fit, since the command would then act on another part of the chip. */
    private byte[] addressed(int opcode, int address, byte[] tail) {
        if (addressing == Addressing.THREE_BYTE) {
            if (address >= THREE_BYTE_SPACE) {
                throw new IllegalArgumentException(Numbers.address(address) + " needs four address bytes");
            }
            return ByteBuffer.allocate(4 + tail.length)
                    .putInt(opcode << 24 | address)
                    .put(tail)
                    .array();
        }
        Integer wide =
                addressing == Addressing.FOUR_BYTE_MODE ? Integer.valueOf(opcode) : FOUR_BYTE_OPCODES.get(opcode);
        if (wide == null) {
            throw new IllegalArgumentException(Numbers.hexByte(opcode) + " has no four-byte form");
        }
        return ByteBuffer.allocate(5 + tail.length)
                .put(wide.byteValue())
                .putInt(address)
                .put(tail)
                .array();
    }
}
