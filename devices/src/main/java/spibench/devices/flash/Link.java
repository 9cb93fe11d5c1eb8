package spibench.devices.flash;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.core.Frequency;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Addressing;

/** The wires to one chip: their clock, the proof of contact, and reads that keep the bus full. */
final class Link {
    private static final Frequency SLOWEST = Frequency.kilohertz(400);

    /** A batch is long enough to hide the host's work on the one before, and short enough for Ctrl-C. */
    private static final int BATCHES_PER_SECOND = 16;

    private static final int BATCHES_ON_THE_WAY = 3;
    private static final int MOST_READS_PER_BATCH = 256;
    private static final int CONTACT_TRIES = 3;

    private final SpiBus bus;
    private final Monitor monitor;
    private final @Nullable Frequency givenClock;
    private Commands commands = new Commands(Addressing.THREE_BYTE);
    private Duration deselectTime = Duration.ZERO;
    private Frequency clock = SLOWEST;
    private boolean lowered;
    private @Nullable Witness witness;

    /** Takes the bytes of a read as they arrive. */
    @FunctionalInterface
    interface Sink {
        /** Returns false to end the read early. */
        boolean accept(int address, byte[] bytes);
    }

    private record OnTheWay(List<Range> pieces, SpiBus.Pending pending) {}

    Link(SpiBus bus, Monitor monitor, @Nullable Frequency givenClock) {
        this.bus = bus;
        this.monitor = monitor;
        this.givenClock = givenClock;
    }

    /** Runs as fast as the chip, the user and earlier read errors allow. */
    void tune(Frequency chipLimit, Duration leastDeselectTime, Addressing addressing) {
        Frequency wanted =
                givenClock != null ? chipLimit.atMost(givenClock) : lowered ? chipLimit.atMost(clock) : chipLimit;
        deselectTime = leastDeselectTime;
        commands = new Commands(addressing);
        clock = bus.configure(wanted, deselectTime);
    }

    Frequency clock() {
        return clock;
    }

    Commands commands() {
        return commands;
    }

    Monitor monitor() {
        return monitor;
    }

    SpiBus bus() {
        return bus;
    }

    boolean hasShownErrors() {
        return lowered;
    }

    void trust(Witness proof) {
        witness = proof;
    }

    boolean witnessLiesIn(Range range) {
        return witness != null && witness.source().overlaps(range);
    }

    byte[] ask(int opcode, int replyLength) {
        return bus.run(new SpiBatch().transfer(Commands.of(opcode), replyLength));
    }

    /** Runs work that only reads, again and at a lower clock for as long as it meets read errors. */
    <T> T steadily(Supplier<T> work) {
        while (true) {
            try {
                return work.get();
            } catch (ReadGlitch glitch) {
                checkContact();
                if (!lowerClock()) {
                    throw unstable();
                }
            }
        }
    }

    ChipException unstable() {
        return Diagnosis.unstable(clock, givenClock != null);
    }

    /** False if the clock was given, is fixed, or is as slow as is useful. */
    boolean lowerClock() {
        Frequency before = clock;
        Frequency half = new Frequency((before.hertz() + 1) / 2);
        if (givenClock != null || half.compareTo(SLOWEST) < 0) {
            return false;
        }
        clock = bus.configure(half, deselectTime);
        if (clock.compareTo(before) >= 0) {
            return false;
        }
        lowered = true;
        monitor.warn("Read errors at " + before + "; lowering the clock to " + clock + " and starting again.");
        return true;
    }

    /** Fails if the chip no longer answers as it did. */
    void checkContact() {
        if (witness == null) {
            return;
        }
        byte[] reply = {};
        for (int i = 0; i < CONTACT_TRIES; i++) {
            reply = bus.run(witness.ask(commands.newBatch(), this));
            if (witness.isAnsweredAtEndOf(reply)) {
                return;
            }
        }
        throw Witness.isAll(0xFF, reply)
                ? Diagnosis.lost()
                : Witness.isAll(0, reply) ? Diagnosis.shorted() : unstable();
    }

    /** One unchecked pass over the ranges, end to end. */
    byte[] readOnce(List<Range> ranges) {
        ByteBuffer all = ByteBuffer.allocate(Ranges.total(ranges));
        read(ranges, (address, bytes) -> {
            all.put(bytes);
            return true;
        });
        return all.array();
    }

    /** One pass. Every batch ends with the witness, so bytes reach the sink only from a chip that was there. */
    void read(List<Range> ranges, Sink sink) {
        Iterator<List<Range>> batches = batches(ranges).iterator();
        Deque<OnTheWay> onTheWay = new ArrayDeque<>();
        boolean wanted = true;
        boolean glitch = false;
        while (!onTheWay.isEmpty() || (wanted && batches.hasNext())) {
            while (wanted && batches.hasNext() && onTheWay.size() < BATCHES_ON_THE_WAY) {
                onTheWay.add(submit(batches.next()));
            }
            OnTheWay oldest = onTheWay.remove();
            byte[] reply = oldest.pending().await();
            glitch |= witness != null && !witness.isAnsweredAtEndOf(reply);
            wanted = wanted && !glitch && deliver(oldest.pieces(), reply, sink);
        }
        if (glitch) {
            throw new ReadGlitch();
        }
    }

    private OnTheWay submit(List<Range> pieces) {
        SpiBatch batch = commands.newBatch();
        for (Range piece : pieces) {
            batch.transfer(commands.read(piece.start(), clock), piece.length());
        }
        return new OnTheWay(pieces, bus.submit(witness == null ? batch : witness.ask(batch, this)));
    }

    private static boolean deliver(List<Range> pieces, byte[] reply, Sink sink) {
        int at = 0;
        for (Range piece : pieces) {
            if (!sink.accept(piece.start(), Arrays.copyOfRange(reply, at, at + piece.length()))) {
                return false;
            }
            at += piece.length();
        }
        return true;
    }

    private List<List<Range>> batches(List<Range> ranges) {
        int batchBytes = Integer.highestOneBit((int) Math.max(16, clock.hertz() / Byte.SIZE / BATCHES_PER_SECOND));
        List<List<Range>> batches = new ArrayList<>();
        int filled = batchBytes;
        for (Range range : ranges) {
            for (Range piece : range.split(Math.min(batchBytes, bus.longestRead()))) {
                if (filled + piece.length() > batchBytes
                        || batches.get(batches.size() - 1).size() == MOST_READS_PER_BATCH) {
                    batches.add(new ArrayList<>());
                    filled = 0;
                }
                batches.get(batches.size() - 1).add(piece);
                filled += piece.length();
            }
        }
        return batches;
    }
}
