package spibench.sim.serprog;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.core.Frequency;
import spibench.core.Numbers;

/**
 * The device's side of the serprog protocol. The chip's time is virtual, so before each transaction the bus waits for
 * as long as has really passed, and for the delays that the client asked for.
 */
public final class Firmware {
    private static final byte ACK = 0x06;
    private static final byte[] NAK = {0x15};
    private static final int SPI_BUS = 0x08;
    private static final int COUNT_WIDTH = 3;
    private static final int QUEUE_SIZE = 256;
    private static final Frequency FIRST_CLOCK = Frequency.megahertz(8);
    private static final Duration DESELECT_TIME = Duration.ofNanos(1_000);

    /** No chip stays busy for longer, and an idle server must not use up the virtual clock. */
    private static final Duration LONGEST_GAP = Duration.ofSeconds(400);

    private final SpiBus bus;
    private final Traits traits;
    private long lastTransaction = System.nanoTime();
    private Duration queuedDelay = Duration.ZERO;
    private Duration owedDelay = Duration.ZERO;

    /**
     * What the firmware says of itself, and holds its client to.
     *
     * @param commands the opcodes in its map; any other gets NAK
     */
    public record Traits(Set<Integer> commands, int serialBuffer, int longestWrite, int longestRead) {
        /** Everything that concerns SPI. A buffer of FFFFh means that the link has flow control. */
        public static final Traits FULL = new Traits(
                Set.of(
                        0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x07, 0x08, 0x0B, 0x0E, 0x0F, 0x10, 0x11, 0x12, 0x13, 0x14,
                        0x15, 0x16),
                0xFFFF,
                4 * Numbers.KIB,
                64 * Numbers.KIB);
    }

    public Firmware(SpiBus bus, Traits traits) {
        this.bus = bus;
        this.traits = traits;
    }

    /** Answers one client until it leaves. Each answer is one write. */
    public void serve(InputStream in, OutputStream out) throws IOException {
        bus.configure(FIRST_CLOCK, DESELECT_TIME);
        for (int opcode = in.read(); opcode >= 0; opcode = in.read()) {
            out.write(traits.commands().contains(opcode) ? answer(opcode, in) : NAK);
        }
    }

    private byte[] answer(int opcode, InputStream in) throws IOException {
        return switch (opcode) {
            case 0x00 -> ack();
            case 0x01 -> ack(1, 2);
            case 0x02 -> ack(commandMap());
            case 0x03 -> ack(Arrays.copyOf("spibench-sim".getBytes(StandardCharsets.US_ASCII), 16));
            case 0x04 -> ack(traits.serialBuffer(), 2);
            case 0x05 -> ack(SPI_BUS, 1);
            case 0x07 -> ack(QUEUE_SIZE, 2);
            case 0x08 -> ack(traits.longestWrite(), COUNT_WIDTH);
            case 0x0B -> setQueue(Duration.ZERO);
            case 0x0E -> setQueue(queuedDelay.plusNanos(1_000 * number(in, Integer.BYTES)));
            case 0x0F -> runQueue();
            case 0x10 -> new byte[] {NAK[0], ACK};
            case 0x11 -> ack(traits.longestRead(), COUNT_WIDTH);
            case 0x12 -> ackIf((number(in, 1) & SPI_BUS) != 0);
            case 0x13 -> transact(in);
            case 0x14 -> setClock(number(in, Integer.BYTES));
            case 0x15 -> ackIf(number(in, 1) <= 1);
            case 0x16 -> ackIf(number(in, 1) == 0);
            default -> NAK;
        };
    }

    private byte[] commandMap() {
        BitSet map = new BitSet();
        traits.commands().forEach(map::set);
        return Arrays.copyOf(map.toByteArray(), 32);
    }

    private byte[] setQueue(Duration delay) {
        queuedDelay = capped(delay);
        return ack();
    }

    private byte[] runQueue() {
        owedDelay = capped(owedDelay.plus(queuedDelay));
        return setQueue(Duration.ZERO);
    }

    private byte[] setClock(long hertz) {
        return hertz == 0
                ? NAK
                : ack(bus.configure(new Frequency(hertz), DESELECT_TIME).hertz(), Integer.BYTES);
    }

    private byte[] transact(InputStream in) throws IOException {
        int writeLength = (int) number(in, COUNT_WIDTH);
        int readLength = (int) number(in, COUNT_WIDTH);
        byte[] out = take(in, writeLength);
        if (writeLength == 0 || writeLength > traits.longestWrite() || readLength > traits.longestRead()) {
            return NAK;
        }
        long now = System.nanoTime();
        SpiBatch batch = new SpiBatch().pause(capped(owedDelay.plusNanos(now - lastTransaction)));
        lastTransaction = now;
        owedDelay = Duration.ZERO;
        return ack(bus.run(batch.transfer(out, readLength)));
    }

    private static Duration capped(Duration gap) {
        return gap.compareTo(LONGEST_GAP) < 0 ? gap : LONGEST_GAP;
    }

    private static long number(InputStream in, int width) throws IOException {
        return ByteBuffer.wrap(Arrays.copyOf(take(in, width), Long.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getLong();
    }

    private static byte[] take(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException("the client left in the middle of a command");
        }
        return bytes;
    }

    private static byte[] ackIf(boolean accepted) {
        return accepted ? ack() : NAK;
    }

    private static byte[] ack(long value, int width) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        return ack(Arrays.copyOf(bytes.putLong(value).array(), width));
    }

    private static byte[] ack() {
        return new byte[] {ACK};
    }

    private static byte[] ack(byte[] results) {
        return ByteBuffer.allocate(1 + results.length).put(ACK).put(results).array();
    }
}
