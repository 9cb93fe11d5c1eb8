package spibench.sim.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.OptionalLong;
import spibench.sim.board.Board;
import spibench.sim.board.Picos;
import spibench.sim.board.SpiPins;

/**
 * What a CH347 does with each message. On the board, bits 0 to 4 are SCK, MOSI, MISO, SCS0 and SCS1, and bits 8 to 15 are
 * GPIO0 to GPIO7. A message of a form that no known driver sends is a violation, and gets no reply.
 */
final class Ch347Firmware {
    private static final SpiPins SPI = new SpiPins(0, 1, 2);
    private static final int SCS0 = 3;
    private static final int SCS1 = 4;
    private static final int FIRST_GPIO = 8;

    /** GPIO3 to GPIO6. The others carry SPI or the mode strap on a CH347T. */
    private static final int FREE_ON_CH347T = 0x78;

    private static final int HEADER = 3;
    private static final int SHORT_PAYLOAD = 507;
    private static final int LONG_PAYLOAD = 4093;
    private static final int SETTINGS_LENGTH = 26;
    private static final long COMMAND_TIME = 2 * Picos.MICRO;

    /** From a chip select's edge to the next thing that the firmware can do. */
    private static final long SELECT_TIME = 200 * Picos.NANO;

    private static final Map<Integer, Integer> TOP_MEGAHERTZ = Map.of(1, 28, 3, 48, 4, 60, 5, 72);
    private static final byte[] NO_REPLY = {};
    private static final byte[] ACCEPTED = {0};

    private final Board board;
    private final boolean isF;
    private final int version;
    private final boolean recent;
    private byte[] settings = new byte[SETTINGS_LENGTH];
    private int topMegahertz = 60;
    private boolean configured;
    private boolean secondSelectEnabled;
    private long leftToRead;

    /** A CH347F, unless a CH347T's version is given. */
    Ch347Firmware(Board board, OptionalLong versionOfT) {
        this.board = board;
        this.isF = versionOfT.isEmpty();
        this.version = (int) versionOfT.orElse(0x0120);
        this.recent = isF || version >= 0x0341;
        this.secondSelectEnabled = !isF;
    }

    /** As a killed program leaves it: selected, part of the way through a read, and perhaps with other clocks. */
    void leaveInsideARead() {
        topMegahertz = recent ? 72 : 60;
        settings[12] = 0x18;
        startSpi();
        select(SCS0, true);
        leftToRead = 20_000;
    }

    boolean isReading() {
        return leftToRead > 0;
    }

    /** The next reply of a read. */
    byte[] readOnward() {
        byte[] fill = new byte[(int) Math.min(leftToRead, SHORT_PAYLOAD)];
        leftToRead -= fill.length;
        Arrays.fill(fill, settings[20]);
        return reply(0xC3, shift(fill));
    }

    /** Returns the reply, which may be empty. */
    byte[] execute(byte[] message) {
        board.advance(COMMAND_TIME);
        if (message.length <= HEADER) {
            return unknown(message);
        }
        int code = Byte.toUnsignedInt(message[0]);
        int flags = message[2] & 0xF0;
        int length = Byte.toUnsignedInt(message[1]) | (message[2] & 0x0F) << Byte.SIZE;
        if (length != message.length - HEADER || !isKnownForm(code, flags, length)) {
            return unknown(message);
        }
        if (code >= 0xC2 && code <= 0xC4 && !configured) {
            board.wires().violation("CH347 shifts before its settings", "message " + Integer.toHexString(code));
        }
        return execute(code, flags, Arrays.copyOfRange(message, HEADER, message.length));
    }

    private boolean isKnownForm(int code, int flags, int length) {
        if (flags != 0 && !(code == 0xC2 && recent)) {
            return false;
        }
        return switch (code) {
            case 0xC0 -> length == SETTINGS_LENGTH;
            case 0xC1 -> length == 10;
            case 0xC2 -> length <= (recent ? LONG_PAYLOAD : SHORT_PAYLOAD);
            case 0xC3 -> length == Integer.BYTES;
            case 0xC4 -> length <= SHORT_PAYLOAD;
            case 0xCA -> length == 1;
            case 0xCC -> length == 8;
            case 0xE1 -> length == 1 && recent;
            case 0xE2 -> length == 8 && isF;
            default -> false;
        };
    }

    private byte[] execute(int code, int flags, byte[] payload) {
        switch (code) {
            case 0xC0 -> configure(payload);
            case 0xC1 -> setSelects(payload);
            case 0xC2 -> {
                return exchange(flags, payload);
            }
            case 0xC3 ->
                leftToRead = Integer.toUnsignedLong(
                        ByteBuffer.wrap(payload).order(ByteOrder.LITTLE_ENDIAN).getInt());
            case 0xC4 -> shift(payload);
            case 0xCA -> {
                return answer(payload[0]);
            }
            case 0xCC -> {
                return reply(code, setGpio(payload));
            }
            case 0xE1 -> {
                topMegahertz = TOP_MEGAHERTZ.getOrDefault((int) payload[0], topMegahertz);
                configured = false;
            }
            default -> secondSelectEnabled |= payload[0] == (byte) 0x81;
        }
        return code == 0xC1 || code == 0xC3 ? NO_REPLY : reply(code, ACCEPTED);
    }

    private byte[] answer(int question) {
        if (question != 0) {
            return reply(0xCA, settings);
        }
        return version == 0 ? NO_REPLY : reply(0xCA, new byte[] {(byte) version, (byte) (version >> Byte.SIZE), 0, 0});
    }

    private void configure(byte[] payload) {
        settings = payload;
        configured = true;
        boolean master = settings[2] == 4 && settings[3] == 1;
        if (!master || (settings[6] == 0) != (settings[8] == 0) || settings[14] != 0 || settings[21] != 0) {
            board.wires()
                    .violation(
                            "CH347 settings that suit no flash", HexFormat.of().formatHex(settings));
        }
        startSpi();
    }

    private void startSpi() {
        board.drive(board.levels() & ~(1 << SPI.clock()), board.outputs() | 1 << SPI.clock() | 1 << SPI.mosi());
    }

    private void setSelects(byte[] entries) {
        if ((entries[0] & 0x80) != 0) {
            select(SCS0, (entries[0] & 0x40) == 0);
        }
        if ((entries[5] & 0x80) != 0) {
            select(SCS1, (entries[5] & 0x40) == 0);
        }
    }

    private byte[] exchange(int flags, byte[] out) {
        if ((flags & 0xA0) != 0) {
            select((flags & 0x80) != 0 ? SCS0 : SCS1, true);
        }
        byte[] reply = reply(0xC2, shift(out));
        if ((flags & 0x50) != 0) {
            select((flags & 0x40) != 0 ? SCS0 : SCS1, false);
        }
        // Drivers mask the reply's length, so the flags are taken to come back in it.
        reply[2] |= (byte) flags;
        return reply;
    }

    private void select(int pin, boolean selected) {
        if (pin == SCS0 || secondSelectEnabled) {
            board.advance(SELECT_TIME);
            drive(pin, !selected);
            board.advance(SELECT_TIME);
        }
    }

    private byte[] setGpio(byte[] wanted) {
        byte[] states = new byte[wanted.length];
        for (int gpio = 0; gpio < wanted.length; gpio++) {
            int pin = FIRST_GPIO + gpio;
            if (wanted[gpio] != 0 && !isF && (FREE_ON_CH347T >> gpio & 1) == 0) {
                board.wires().violation("GPIO that a CH347T needs for itself", "GPIO" + gpio);
            }
            if ((wanted[gpio] & 0xF0) == 0xF0) {
                drive(pin, (wanted[gpio] & 0x08) != 0);
            } else if (wanted[gpio] != 0) {
                board.drive(board.levels(), board.outputs() & ~(1 << pin));
            }
            states[gpio] = (byte) ((board.outputs() >> pin & 1) << 7 | (board.sample() >> pin & 1) << 6);
        }
        return states;
    }

    private void drive(int pin, boolean high) {
        board.drive(high ? board.levels() | 1 << pin : board.levels() & ~(1 << pin), board.outputs() | 1 << pin);
    }

    private byte[] shift(byte[] out) {
        long halfPeriod = (Picos.MICRO << (settings[12] >> 3 & 7)) / (2L * topMegahertz);
        byte[] in = new byte[out.length];
        for (int i = 0; i < out.length; i++) {
            in[i] = (byte) board.shiftByte(SPI, Byte.toUnsignedInt(out[i]), halfPeriod);
        }
        return in;
    }

    private byte[] unknown(byte[] message) {
        board.wires()
                .violation(
                        "CH347 message that no known driver sends",
                        HexFormat.of().formatHex(message, 0, Math.min(message.length, 8)));
        return NO_REPLY;
    }

    private static byte[] reply(int code, byte[] payload) {
        return ByteBuffer.allocate(HEADER + payload.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) code)
                .putShort((short) payload.length)
                .put(payload)
                .array();
    }
}
