package spibench.bridge.internal.mpsse;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Arrays;
import spibench.bridge.internal.pins.Pins;
import spibench.bridge.internal.pins.SpiProgram;
import spibench.bridge.internal.pipe.CommandPipe;
import spibench.bridge.internal.pipe.Exchange;
import spibench.bridge.internal.pipe.Reply;
import spibench.bridge.internal.pipe.ReplyQueue;
import spibench.core.Frequency;

/** Encodes pin changes, waits and mode-0 shifts as one MPSSE transfer. */
final class MpsseProgram implements SpiProgram {
    /** The clock at divisor 0, once the divide-by-5 is off. */
    static final long TOP_HERTZ = 30_000_000;

    static final int CLOCK_PIN = 0;

    private static final int WRITE_ON_FALLING = 0x11;
    private static final int READ_ON_RISING = 0x20;
    private static final int SET_LOW_BYTE = 0x80;
    private static final int READ_LOW_BYTE = 0x81;
    private static final int SET_HIGH_BYTE = 0x82;
    private static final int READ_HIGH_BYTE = 0x83;
    private static final int SET_DIVISOR = 0x86;
    private static final int SEND_NOW = 0x87;
    private static final int CLOCK_BITS = 0x8E;
    private static final int CLOCK_BYTES = 0x8F;
    private static final int NOT_A_COMMAND = 0xAB;
    private static final byte[] BAD_COMMAND_REPLY = {(byte) 0xFA, (byte) NOT_A_COMMAND};
    private static final int LONGEST_COUNT = 0x10000;

    /** FTDI does not say how long a pin command takes; these bracket every published figure. */
    static final long FASTEST_STEP_NANOS = 50;

    private static final long SLOWEST_STEP_NANOS = 500;
    private static final long LONGEST_REPEATED_HOLD_NANOS = 200;
    private static final long SHORTEST_FLOATING_HOLD_NANOS = 100_000;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream(512);
    private final CommandPipe pipe;
    private final Pins pins;
    private final int divisor;
    private int sentLow = -1;
    private int sentHigh = -1;
    private int replyLength;
    private long cycles;

    MpsseProgram(CommandPipe pipe, Pins pins, int divisor) {
        this.pipe = pipe;
        this.pins = pins;
        this.divisor = divisor;
        command(SET_DIVISOR, divisor);
    }

    /** Rounds the clock down. */
    static int divisorFor(Frequency fastest) {
        return (int) Math.min(LONGEST_COUNT, ceilDiv(TOP_HERTZ, fastest.hertz())) - 1;
    }

    /** Rounded up to a whole hertz, so that it leads back to the same divisor. */
    static Frequency clockOf(int divisor) {
        return new Frequency(ceilDiv(TOP_HERTZ, divisor + 1));
    }

    @Override
    public void flushPins() {
        int low = port(0);
        if (low != sentLow) {
            command(SET_LOW_BYTE, low);
            sentLow = low;
        }
        int high = port(Byte.SIZE);
        if (high != sentHigh && pins.layout().names().size() > Byte.SIZE) {
            command(SET_HIGH_BYTE, high);
            sentHigh = high;
        }
    }

    /**
     * Clock pulses make the wait, unless it is tiny or they would reach a line on AD0; then the pin command is
     * repeated. That is ten times uncertain and takes 60 bytes a microsecond, so through a long wait a high AD0 is left
     * to its pull-up instead.
     */
    @Override
    public void hold(Duration duration) {
        long nanos = duration.toNanos();
        int clockBit = 1 << CLOCK_PIN;
        if (!drivesLineOnClockPin() && nanos > LONGEST_REPEATED_HOLD_NANOS) {
            pulseFor(nanos);
        } else if (nanos >= SHORTEST_FLOATING_HOLD_NANOS && (pins.levels() & clockBit) != 0) {
            command(SET_LOW_BYTE, port(0) & ~(clockBit << Byte.SIZE));
            pulseFor(nanos);
            command(SET_LOW_BYTE, port(0));
        } else {
            for (long i = ceilDiv(nanos, FASTEST_STEP_NANOS); i > 0; i--) {
                repeatPins();
            }
        }
    }

    @Override
    public void repeatPins() {
        command(SET_LOW_BYTE, port(0));
    }

    /** The pulses come from a crystal; only the few commands around them are uncertain. */
    @Override
    public double holdStretch() {
        return 1.05;
    }

    @Override
    public double pulseStretch() {
        return drivesLineOnClockPin() ? (double) SLOWEST_STEP_NANOS / FASTEST_STEP_NANOS : holdStretch();
    }

    private boolean drivesLineOnClockPin() {
        return pins.carriesLine(CLOCK_PIN) && (pins.outputs() & 1 << CLOCK_PIN) != 0;
    }

    private void pulseFor(long nanos) {
        // One spare pulse, since the first may begin anywhere in a period.
        long pulses = 1 + ceilDiv(nanos * (TOP_HERTZ / 1_000_000), 1_000L * (divisor + 1));
        cycles += pulses;
        for (long bytes = pulses / Byte.SIZE; bytes > 0; bytes -= LONGEST_COUNT) {
            command(CLOCK_BYTES, (int) Math.min(bytes, LONGEST_COUNT) - 1);
        }
        if (pulses % Byte.SIZE != 0) {
            out.write(CLOCK_BITS);
            out.write((int) (pulses % Byte.SIZE) - 1);
        }
    }

    @Override
    public void sample(int pin) {
        out.write(pin < Byte.SIZE ? READ_LOW_BYTE : READ_HIGH_BYTE);
        replyLength++;
    }

    @Override
    public void shift(byte[] bytes, int readLength) {
        for (int at = 0; at < bytes.length; at += LONGEST_COUNT) {
            int count = Math.min(LONGEST_COUNT, bytes.length - at);
            command(WRITE_ON_FALLING, count - 1);
            out.write(bytes, at, count);
        }
        for (int left = readLength; left > 0; left -= LONGEST_COUNT) {
            command(READ_ON_RISING, Math.min(LONGEST_COUNT, left) - 1);
        }
        replyLength += readLength;
        cycles += Byte.SIZE * ((long) bytes.length + readLength);
    }

    /**
     * Replies have no framing, so each transfer ends with a bad command. Its fixed answer shows that everything before
     * it has run and that no byte was lost or added.
     */
    @Override
    public Reply send() {
        out.write(NOT_A_COMMAND);
        out.write(SEND_NOW);
        Duration duration = clockOf(divisor).timeOf(cycles).plusNanos(out.size() * SLOWEST_STEP_NANOS);
        int length = replyLength;
        Reply reply = pipe.send(new Exchange(out.toByteArray(), length + BAD_COMMAND_REPLY.length, 0, duration));
        return () -> {
            byte[] bytes = reply.await();
            if (!Arrays.equals(bytes, length, bytes.length, BAD_COMMAND_REPLY, 0, BAD_COMMAND_REPLY.length)) {
                throw ReplyQueue.outOfStep();
            }
            return Arrays.copyOf(bytes, length);
        };
    }

    /** Levels, then directions, of the eight pins from {@code firstPin}. */
    private int port(int firstPin) {
        return (pins.levels() >> firstPin & 0xFF) | (pins.outputs() >> firstPin & 0xFF) << Byte.SIZE;
    }

    private void command(int opcode, int littleEndianArgument) {
        out.write(opcode);
        out.write(littleEndianArgument);
        out.write(littleEndianArgument >> Byte.SIZE);
    }

    private static long ceilDiv(long dividend, long by) {
        return -Math.floorDiv(-dividend, by);
    }
}
