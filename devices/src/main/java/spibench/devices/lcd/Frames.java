package spibench.devices.lcd;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import spibench.bridge.Line;
import spibench.bridge.Waveform;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;

/** Builds one waveform of whole frames (GN1622 4.2). Every frame starts and ends with all lines high. */
final class Frames {
    static final Line CS = new Line("cs", Line.Role.SELECT);
    static final Line WR = new Line("wr", Line.Role.CLOCK);
    static final Line DATA = new Line("data", Line.Role.DATA);
    static final Line RD = new Line("rd", Line.Role.CONTROL);
    static final Line IRQ = new Line("irq", Line.Role.SENSE);

    private static final int COMMAND_ID = 0b100;
    private static final int WRITE_ID = 0b101;
    private static final int READ_ID = 0b110;
    private static final int ID_BITS = 3;
    private static final int ADDRESS_BITS = 6;
    private static final int COMMAND_BITS = 9;

    /** Covers the HT1622's CS# times, which are longer than the GN1622's, and each turn of DATA. */
    private static final Duration GUARD = Duration.ofNanos(1000);

    /** The HT1622's longest WR# phase is 125 us; the rest is left for a bridge's own delays. */
    private static final Duration LONGEST_WRITE_PHASE = Duration.ofNanos(115_000);

    private final Waveform waveform = new Waveform();
    private final LcdTiming timing;

    Frames(LcdTiming timing) {
        this.timing = timing;
    }

    /** Refuses a timing with which a bridge that stretches its pulses this much could hold WR# for too long. */
    static void checkTiming(LcdTiming timing, double pulseStretch) {
        long mostNanos = (long) (LONGEST_WRITE_PHASE.toNanos() / pulseStretch) - GUARD.toNanos();
        if (timing.writePhase().toNanos() > mostNanos) {
            long slowestKilohertz = (long) Math.ceil(1e6 / (2 * mostNanos));
            throw new InputException(
                    Message.of("At this clock a WR# pulse could outlast the 125 us that an HT1622 allows.")
                            .then(
                                    "With this bridge and these pins, use {clock} or more.",
                                    Frequency.kilohertz(slowestKilohertz)));
        }
    }

    /** The nibbles among a waveform's samples, D0 first. */
    static Nibbles nibbles(boolean[] samples) {
        return Nibbles.of(
                samples.length / Nibbles.BITS,
                index -> IntStream.range(0, Nibbles.BITS)
                        .map(bit -> samples[index * Nibbles.BITS + bit] ? 1 << bit : 0)
                        .sum());
    }

    Waveform waveform() {
        return waveform;
    }

    /** Successive commands share one ID. The ninth bit of each is free. */
    Frames commands(List<LcdCommand> commands) {
        begin(COMMAND_ID);
        commands.forEach(command -> sendMsbFirst(command.code() << 1, COMMAND_BITS));
        return end();
    }

    Frames commands(LcdCommand... commands) {
        return commands(List.of(commands));
    }

    Frames write(int address, Nibbles values) {
        begin(WRITE_ID);
        sendMsbFirst(address, ADDRESS_BITS);
        for (int i = 0; i < values.size(); i++) {
            sendNibble(values.get(i));
        }
        return end();
    }

    Frames read(int address, int count) {
        begin(READ_ID);
        sendMsbFirst(address, ADDRESS_BITS);
        receive(count * Nibbles.BITS);
        return end();
    }

    /** Read-modify-write: at each address the old nibble is sampled, and then the new one sent. */
    Frames exchange(int address, Nibbles values) {
        begin(WRITE_ID);
        sendMsbFirst(address, ADDRESS_BITS);
        for (int i = 0; i < values.size(); i++) {
            receive(Nibbles.BITS);
            // The chip may drive DATA until WR# falls.
            waveform.low(WR).hold(GUARD);
            sendNibble(values.get(i));
        }
        return end();
    }

    Frames pause(Duration duration) {
        waveform.hold(duration);
        return this;
    }

    /** Samples IRQ# this many times, each after one more interval. */
    Frames watchIrq(Duration interval, int samples) {
        for (int i = 0; i < samples; i++) {
            waveform.hold(interval).sample(IRQ);
        }
        return this;
    }

    private void begin(int id) {
        waveform.low(CS).hold(GUARD);
        sendMsbFirst(id, ID_BITS);
    }

    /** After a read, the chip has a whole phase to let go of DATA. */
    private Frames end() {
        waveform.high(CS).hold(timing.writePhase()).high(DATA);
        return this;
    }

    private void sendMsbFirst(int value, int bits) {
        for (int bit = bits - 1; bit >= 0; bit--) {
            sendBit((value >> bit & 1) != 0);
        }
    }

    private void sendNibble(int value) {
        for (int bit = 0; bit < Nibbles.BITS; bit++) {
            sendBit((value >> bit & 1) != 0);
        }
    }

    private void sendBit(boolean high) {
        waveform.low(WR).drive(DATA, high).hold(timing.writePhase());
        waveform.high(WR).hold(timing.writePhase());
    }

    /**
     * DATA is let go high, so that with no chip it reads as ones even without a pull-up. Each bit is sampled just
     * before RD# rises, since no datasheet of this chip says how long it lasts afterwards.
     */
    private void receive(int bits) {
        waveform.high(DATA).hold(GUARD).release(DATA).hold(GUARD);
        for (int bit = 0; bit < bits; bit++) {
            waveform.low(RD).hold(timing.readPhase()).sample(DATA);
            waveform.high(RD).hold(timing.readPhase());
        }
    }
}
