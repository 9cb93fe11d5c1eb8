package spibench.bridge.internal.ch341;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import spibench.bridge.internal.pins.Pins;
import spibench.bridge.internal.pins.SpiProgram;
import spibench.bridge.internal.pipe.CommandPipe;
import spibench.bridge.internal.pipe.Exchange;
import spibench.bridge.internal.pipe.Reply;

/**
 * Encodes pin changes, waits and shifts as CH341A packets. One 32-byte USB packet is one command. Pin packets can be
 * padded; SPI packets cannot, since every byte is clocked out, so a short one ends its transfer.
 */
final class Ch341Program implements SpiProgram {
    static final int PACKET = 32;

    /** The most that WCH's driver takes at once. */
    private static final int LARGEST_TRANSFER = 4096;

    private static final int SPI_STREAM = 0xA8;
    private static final int PIN_STREAM = 0xAB;
    private static final int SAMPLE = 0x00;
    private static final int END = 0x20;
    private static final int DIRECTIONS = 0x40;
    private static final int LEVELS = 0x80;
    private static final int WAIT_MICROS = 0xC0;
    private static final int ARGUMENT_MASK = 0x3F;

    /** Drivers disagree on whether the count has five bits or six. */
    private static final int LONGEST_WAIT_STEP = 31;

    /** Nobody has measured the wait command, so each microsecond asked for is trusted to be only this long. */
    private static final long TRUSTED_NANOS_PER_MICRO = 800;

    private static final Duration LONGEST_PACKET = Duration.ofMillis(3);

    private final CommandPipe pipe;
    private final Pins pins;
    private final List<Exchange> exchanges = new ArrayList<>();
    private final ByteArrayOutputStream transfer = new ByteArrayOutputStream();
    private final List<Slice> wanted = new ArrayList<>();
    private final ByteBuffer openSteps = ByteBuffer.allocate(PACKET - 2);
    private int sentLevels = -1;
    private int sentOutputs = -1;
    private int stepsToLastSample;
    private int transferReplyLength;
    private int transferReplyPackets;
    private int replyLength;

    /** A part of the reply that the caller wants. The engine shifts LSB first, so shifted bytes are reversed. */
    private record Slice(int start, int length, boolean shifted) {}

    Ch341Program(CommandPipe pipe, Pins pins) {
        this.pipe = pipe;
        this.pins = pins;
    }

    /** Levels go first, so that a pin never drives an old level. */
    @Override
    public void flushPins() {
        if (pins.levels() != sentLevels) {
            sentLevels = pins.levels();
            pinStep(LEVELS | (sentLevels & ARGUMENT_MASK));
        }
        if (pins.outputs() != sentOutputs) {
            sentOutputs = pins.outputs();
            pinStep(DIRECTIONS | (sentOutputs & ARGUMENT_MASK));
        }
    }

    @Override
    public void hold(Duration duration) {
        long micros = (duration.toNanos() + TRUSTED_NANOS_PER_MICRO - 1) / TRUSTED_NANOS_PER_MICRO;
        for (long left = micros; left > 0; left -= LONGEST_WAIT_STEP) {
            pinStep(WAIT_MICROS | (int) Math.min(left, LONGEST_WAIT_STEP));
        }
    }

    @Override
    public void repeatPins() {
        pinStep(LEVELS | (pins.levels() & ARGUMENT_MASK));
    }

    /** A quarter more if the wait command is exact after all, and a fifth on top for the gaps between packets. */
    @Override
    public double holdStretch() {
        return 1.5;
    }

    @Override
    public void sample(int pin) {
        wanted.add(new Slice(replyLength, 1, false));
        sampleStep();
    }

    @Override
    public void shift(byte[] out, int readLength) {
        endPacket();
        wanted.add(new Slice(replyLength + out.length, readLength, true));
        int total = out.length + readLength;
        byte[] packet = new byte[PACKET];
        packet[0] = (byte) SPI_STREAM;
        for (int at = 0; at < total; at += PACKET - 1) {
            int count = Math.min(PACKET - 1, total - at);
            for (int i = 0; i < count; i++) {
                packet[1 + i] = at + i < out.length ? reversed(out[at + i]) : (byte) 0xFF;
            }
            transfer.write(packet, 0, 1 + count);
            transferReplyPackets++;
            expectReply(count);
            if (count < PACKET - 1 || transfer.size() == LARGEST_TRANSFER) {
                closeTransfer();
            }
        }
        // The engine has moved the clock and data pins behind the shadow's back.
        sentLevels = -1;
    }

    /** A last sample makes the reply wait until chip select is high and everything has run. */
    @Override
    public Reply send() {
        sampleStep();
        endPacket();
        closeTransfer();
        List<Reply> replies = new ArrayList<>();
        for (Exchange exchange : exchanges) {
            replies.add(pipe.send(exchange));
        }
        return () -> decode(replies);
    }

    private byte[] decode(List<Reply> replies) {
        ByteBuffer all = ByteBuffer.allocate(replyLength);
        for (Reply reply : replies) {
            all.put(reply.await());
        }
        ByteArrayOutputStream result = new ByteArrayOutputStream(replyLength);
        for (Slice slice : wanted) {
            byte[] bytes = new byte[slice.length()];
            all.get(slice.start(), bytes);
            for (int i = 0; slice.shifted() && i < bytes.length; i++) {
                bytes[i] = reversed(bytes[i]);
            }
            result.writeBytes(bytes);
        }
        return result.toByteArray();
    }

    private void sampleStep() {
        pinStep(SAMPLE);
        transferReplyPackets += stepsToLastSample == 0 ? 1 : 0;
        stepsToLastSample = openSteps.position();
        expectReply(1);
    }

    /**
     * After a packet with samples the chip stands still until the host takes the reply. So such a packet ends at its
     * last sample, where the part expects a pause, and not inside a later clock pulse that has a longest width.
     */
    private void pinStep(int step) {
        if (!openSteps.hasRemaining()) {
            writePinPacket(stepsToLastSample > 0 ? stepsToLastSample : openSteps.position());
        }
        openSteps.put((byte) step);
    }

    @Override
    public void endPacket() {
        if (openSteps.position() > 0) {
            writePinPacket(openSteps.position());
        }
    }

    /** Sends the first of the open steps. Without END the zeros of the padding would be taken as samples. */
    private void writePinPacket(int steps) {
        byte[] packet = new byte[PACKET];
        packet[0] = (byte) PIN_STREAM;
        openSteps.flip().get(packet, 1, steps).compact();
        packet[1 + steps] = END;
        transfer.writeBytes(packet);
        stepsToLastSample = 0;
        if (transfer.size() == LARGEST_TRANSFER) {
            closeTransfer();
        }
    }

    private void expectReply(int length) {
        transferReplyLength += length;
        replyLength += length;
    }

    private void closeTransfer() {
        if (transfer.size() > 0) {
            // A transfer without a reply delays the next reply, so the time is that of all transfers so far.
            Duration before =
                    exchanges.isEmpty() || exchanges.get(exchanges.size() - 1).replyLength() > 0
                            ? Duration.ZERO
                            : exchanges.get(exchanges.size() - 1).duration();
            Duration duration = before.plus(LONGEST_PACKET.multipliedBy(transfer.size() / PACKET + 1));
            exchanges.add(new Exchange(transfer.toByteArray(), transferReplyLength, transferReplyPackets, duration));
        }
        transfer.reset();
        transferReplyLength = 0;
        transferReplyPackets = 0;
    }

    private static byte reversed(byte value) {
        return (byte) (Integer.reverse(value) >>> 24);
    }
}
