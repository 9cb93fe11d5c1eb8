package spibench.sim.bridge;

import java.nio.ByteBuffer;
import spibench.sim.board.Board;
import spibench.sim.board.Picos;
import spibench.sim.board.SpiPins;

/** The MPSSE command processor (FTDI AN_108). */
final class MpsseEngine {
    private static final SpiPins SPI = new SpiPins(0, 1, 2);
    private static final int WRITE_ON_FALLING = 0x01;
    private static final int IN_BITS = 0x02;
    private static final int READ_ON_FALLING = 0x04;
    private static final int LSB_FIRST = 0x08;
    private static final int WRITE = 0x10;
    private static final int READ = 0x20;

    private final Board board;
    private final ByteBuffer replies;
    private final long commandTime;
    private final int[] command = new int[3];
    private int received;
    private int bytesLeft;
    private int divisor;
    private boolean divideByFive = true;
    private boolean loopback;
    private boolean stalled;
    private boolean flush;

    MpsseEngine(Board board, ByteBuffer replies, long commandTime) {
        this.board = board;
        this.replies = replies;
        this.commandTime = commandTime;
    }

    void reset() {
        received = 0;
        bytesLeft = 0;
        divisor = 0;
        divideByFive = true;
        loopback = false;
        stalled = false;
        flush = false;
        board.drive(board.levels(), 0);
    }

    boolean isStalled() {
        return stalled;
    }

    boolean wantsFlush() {
        return flush;
    }

    void flushed() {
        flush = false;
    }

    /** Shifts one more byte of a read-only command, if one is under way. */
    boolean readOnward() {
        if (bytesLeft == 0 || has(WRITE)) {
            return false;
        }
        bytesLeft--;
        shift((board.levels() >> SPI.mosi() & 1) * 0xFF, Byte.SIZE);
        return true;
    }

    void accept(int next) {
        if (bytesLeft > 0) {
            bytesLeft--;
            shift(next, Byte.SIZE);
            return;
        }
        command[received++] = next;
        if (received == commandLength()) {
            received = 0;
            board.advance(commandTime);
            if (isShift()) {
                startShift();
            } else {
                execute(command[1], command[2]);
            }
        }
    }

    private boolean isShift() {
        return command[0] < 0x40 && has(WRITE | READ);
    }

    private boolean has(int bits) {
        return (command[0] & bits) != 0;
    }

    private int commandLength() {
        if (isShift()) {
            return has(IN_BITS) && !has(WRITE) ? 2 : 3;
        }
        return switch (command[0]) {
            case 0x8E -> 2;
            case 0x80, 0x82, 0x86, 0x8F, 0x9C, 0x9D, 0x9E -> 3;
            default -> 1;
        };
    }

    private void execute(int first, int second) {
        switch (command[0]) {
            case 0x80 -> board.drive((board.levels() & 0xFF00) | first, (board.outputs() & 0xFF00) | second);
            case 0x82 -> board.drive((board.levels() & 0xFF) | first << 8, (board.outputs() & 0xFF) | second << 8);
            case 0x81 -> replies.put((byte) board.sample());
            case 0x83 -> replies.put((byte) (board.sample() >> 8));
            case 0x84, 0x85 -> loopback = command[0] == 0x84;
            case 0x86 -> divisor = first | second << 8;
            case 0x87 -> flush = replies.position() > 0;
            case 0x8A, 0x8B -> divideByFive = command[0] == 0x8B;
            case 0x8E -> pulse(1 + (first & 7));
            case 0x8F -> pulse(Byte.SIZE * (1 + (first | second << 8)));
            case 0x8D, 0x97, 0x9E -> {} // switch off what is not modelled
            case 0x88, 0x89, 0x8C, 0x94, 0x95, 0x96, 0x9C, 0x9D -> {
                stalled = true;
                board.wires()
                        .violation(
                                "MPSSE command that this board cannot serve",
                                "opcode " + Integer.toHexString(command[0]));
            }
            default -> replies.put((byte) 0xFA).put((byte) command[0]);
        }
    }

    private void startShift() {
        if (has(WRITE) && restsHigh() == has(WRITE_ON_FALLING) && board.listensTo(SPI.clock())) {
            board.wires().violation("MPSSE mode 1 or 3", "this write edge and rest level make stray clock edges");
        }
        if (has(IN_BITS)) {
            shift(command[2], 1 + (command[1] & 7));
        } else {
            bytesLeft = 1 + (command[1] | command[2] << 8);
        }
    }

    private void shift(int out, int bits) {
        int wire = has(LSB_FIRST) ? Integer.reverse(out) >>> 24 : out;
        int in = 0;
        if (bits == Byte.SIZE && !restsHigh() && !has(READ_ON_FALLING)) {
            in = board.shiftByte(SPI, wire, halfPeriod());
        } else {
            for (int bit = 0; bit < bits; bit++) {
                if (has(WRITE)) {
                    board.setPin(SPI.mosi(), (wire << bit & 0x80) != 0);
                }
                in = in << 1 | clockOnce(has(READ_ON_FALLING));
            }
        }
        if (has(READ)) {
            int seen = loopback ? wire >> (Byte.SIZE - bits) : in;
            replies.put((byte) (has(LSB_FIRST) ? Integer.reverse(seen) >>> 24 : seen));
        }
    }

    private void pulse(int count) {
        if (!board.listensTo(SPI.clock())) {
            board.advance(2L * count * halfPeriod());
            return;
        }
        for (int i = 0; i < count; i++) {
            clockOnce(false);
        }
    }

    /** One pulse away from the rest level and back; returns MISO at the chosen edge. */
    private int clockOnce(boolean sampleOnFalling) {
        int sampled = 0;
        for (int edge = 0; edge < 2; edge++) {
            board.advance(halfPeriod());
            boolean falling = restsHigh();
            if (falling == sampleOnFalling) {
                sampled = board.sample() >> SPI.miso() & 1;
            }
            board.setPin(SPI.clock(), !falling);
        }
        return sampled;
    }

    private boolean restsHigh() {
        return (board.levels() & 1 << SPI.clock()) != 0;
    }

    private long halfPeriod() {
        return (divisor + 1) * Picos.MICRO / (divideByFive ? 12 : 60);
    }
}
