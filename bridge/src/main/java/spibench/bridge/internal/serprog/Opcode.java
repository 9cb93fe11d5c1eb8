package spibench.bridge.internal.serprog;

/** The serprog commands that this client sends. */
enum Opcode {
    NO_OPERATION(0x00),
    VERSION(0x01),
    COMMAND_MAP(0x02),
    NAME(0x03),
    SERIAL_BUFFER_SIZE(0x04),
    BUSES(0x05),
    LONGEST_WRITE(0x08),
    CLEAR_QUEUE(0x0B),
    QUEUE_DELAY(0x0E),
    RUN_QUEUE(0x0F),
    SYNCHRONIZE(0x10),
    LONGEST_READ(0x11),
    CHOOSE_BUS(0x12),
    SPI(0x13),
    SET_CLOCK(0x14),
    PIN_DRIVERS(0x15),
    CHOOSE_SELECT(0x16);

    static final byte ACK = 0x06;
    static final byte NAK = 0x15;

    private final int code;

    Opcode(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }

    byte[] alone() {
        return with(0, 0);
    }

    /** The command with one little-endian parameter of this many bytes. */
    byte[] with(long parameter, int width) {
        byte[] command = new byte[1 + width];
        command[0] = (byte) code;
        for (int i = 0; i < width; i++) {
            command[1 + i] = (byte) (parameter >> (Byte.SIZE * i));
        }
        return command;
    }

    static long littleEndian(byte[] bytes) {
        long value = 0;
        for (int i = bytes.length - 1; i >= 0; i--) {
            value = value << Byte.SIZE | Byte.toUnsignedInt(bytes[i]);
        }
        return value;
    }
}
