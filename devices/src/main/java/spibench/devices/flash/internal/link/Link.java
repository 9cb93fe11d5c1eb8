package spibench.devices.flash.internal.link;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import spibench.bridge.BridgeException;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.core.Frequency;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Addressing;
import spibench.devices.flash.internal.Contents;
import spibench.devices.flash.internal.Ranges;

/** The wires to one chip: their clock, the proof of contact, and reads that keep the bus full. */
public final class Link {
    private static final Frequency SLOWEST = Frequency.kilohertz(400);

    /** A batch is long enough to hide the host's work on the one before, and short enough for Ctrl-C. */
    private static final int BATCHES_PER_SECOND = 16;

    private static final int BATCHES_IN_FLIGHT = 3;
    private static final int MOST_READS_PER_BATCH = 256;
    private static final int CONTACT_TRIES = 3;

    private final SpiBus bus;
    private final Failures failures;
    private final @Nullable Frequency givenClock;
    private Monitor monitor;
    private Commands commands = new Commands(Addressing.THREE_BYTE);
    private Duration deselectTime = Duration.ZERO;
    private Frequency clock = SLOWEST;
    private boolean lowered;
    private boolean usedFourBytes;
    private @Nullable ContactProbe probe;

    /** Takes the bytes of a read as they arrive. */
    @FunctionalInterface
    public interface Sink {
        /** Returns false to end the read early. */
        boolean accept(int address, byte[] bytes);
    }

    private record InFlight(List<Range> pieces, SpiBus.Pending pending) {}

    public Link(SpiBus bus, Monitor monitor, @Nullable Frequency givenClock, Failures failures) {
        this.bus = bus;
        this.failures = failures;
        this.monitor = monitor;
        this.givenClock = givenClock;
    }

    /** Runs as fast as the chip, the user and earlier read errors allow. */
    public void tune(Frequency chipLimit, Duration leastDeselectTime, Addressing addressing) {
        Frequency wanted =
                givenClock != null ? chipLimit.atMost(givenClock) : lowered ? chipLimit.atMost(clock) : chipLimit;
        deselectTime = leastDeselectTime;
        useAddressing(addressing);
        clock = bus.configure(wanted, deselectTime);
    }

    public void useAddressing(Addressing addressing) {
        if (addressing != commands.addressing()) {
            backToThreeBytes();
            commands = new Commands(addressing);
        }
    }

    /** Starts a batch that holds addresses. */
    public SpiBatch newBatch() {
        usedFourBytes |= commands.addressing() != Addressing.THREE_BYTE;
        return commands.newBatch();
    }

    /** Runs the work, and on every path leaves a large chip in three-byte mode, as its own board expects. */
    public <T> T leavingThreeBytes(Supplier<T> work) {
        try {
            return work.get();
        } finally {
            backToThreeBytes();
        }
    }

    private void backToThreeBytes() {
        if (!usedFourBytes) {
            return;
        }
        usedFourBytes = false;
        try {
            if (!Status.read(this).isBusy()) {
                bus.run(commands.backToThreeBytes(clock));
                return;
            }
        } catch (BridgeException lost) {
            // The work's own failure says that; the warning below says what follows from it.
        }
        if (commands.addressing() == Addressing.FOUR_BYTE_MODE) {
            monitor.warn(Message.of(
                    "The chip may be left in four-byte mode. Switch it off and on before its board uses it."));
        }
    }

    public Frequency clock() {
        return clock;
    }

    public Commands commands() {
        return commands;
    }

    public Monitor monitor() {
        return monitor;
    }

    public void reportTo(Monitor other) {
        monitor = other;
    }

    public Failures failures() {
        return failures;
    }

    public SpiBus bus() {
        return bus;
    }

    public boolean hasShownErrors() {
        return lowered;
    }

    public void useProbe(ContactProbe proof) {
        probe = proof;
    }

    public boolean probeLiesIn(Range range) {
        return probe != null && probe.source().overlaps(range);
    }

    public byte[] ask(int opcode, int replyLength) {
        return bus.run(new SpiBatch().transfer(Commands.of(opcode), replyLength));
    }

    /**
     * Sends each command three times in one batch, and gives the answer that came at least twice. It is empty where none
     * did: a chip that lacks a command may leave MISO to pick up anything.
     */
    public List<Optional<byte[]>> askThrice(List<byte[]> questions, int replyLength) {
        SpiBatch batch = new SpiBatch();
        for (byte[] question : questions) {
            batch.transfer(question, replyLength)
                    .transfer(question, replyLength)
                    .transfer(question, replyLength);
        }
        ByteBuffer reply = ByteBuffer.wrap(bus.run(batch));
        List<Optional<byte[]>> answers = new ArrayList<>();
        while (reply.hasRemaining()) {
            byte[][] each = new byte[3][replyLength];
            reply.get(each[0]).get(each[1]).get(each[2]);
            boolean first = Arrays.equals(each[0], each[1]) || Arrays.equals(each[0], each[2]);
            answers.add(
                    first
                            ? Optional.of(each[0])
                            : Optional.of(each[1]).filter(second -> Arrays.equals(second, each[2])));
        }
        return answers;
    }

    /** Runs work that only reads, again and at a lower clock for as long as it meets read errors. */
    public <T> T retrying(Supplier<T> work) {
        while (true) {
            try {
                return work.get();
            } catch (ReadError error) {
                checkContact();
                if (!lowerClock()) {
                    throw unstable();
                }
            }
        }
    }

    public SpibenchException unstable() {
        return failures.unstable(clock, givenClock != null);
    }

    /** False if the clock was given, is fixed, or is as slow as is useful. */
    public boolean lowerClock() {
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
        monitor.warn(
                Message.of("Read errors at {clock}; lowering the clock to {lower} and starting again.", before, clock));
        return true;
    }

    /** Fails if the chip no longer answers as it did. */
    public void checkContact() {
        if (probe == null) {
            return;
        }
        byte[] reply = {};
        for (int i = 0; i < CONTACT_TRIES; i++) {
            reply = bus.run(probe.ask(probe.source().isEmpty() ? new SpiBatch() : newBatch(), this));
            if (probe.isAnsweredAtEndOf(reply)) {
                return;
            }
        }
        throw Contents.isAll(0xFF, reply)
                ? failures.contactLost()
                : Contents.isAll(0, reply) ? failures.shorted() : unstable();
    }

    /** One unchecked pass over the ranges, end to end. */
    public byte[] readOnce(List<Range> ranges) {
        ByteBuffer all = ByteBuffer.allocate(Ranges.total(ranges));
        read(ranges, (address, bytes) -> {
            all.put(bytes);
            return true;
        });
        return all.array();
    }

    /** One pass. Every batch ends with the probe, so bytes reach the sink only from a chip that was there. */
    public void read(List<Range> ranges, Sink sink) {
        Iterator<List<Range>> batches = batches(ranges).iterator();
        Deque<InFlight> inFlight = new ArrayDeque<>();
        boolean wanted = true;
        boolean error = false;
        while (!inFlight.isEmpty() || (wanted && batches.hasNext())) {
            while (wanted && batches.hasNext() && inFlight.size() < BATCHES_IN_FLIGHT) {
                inFlight.add(submit(batches.next()));
            }
            InFlight oldest = inFlight.remove();
            byte[] reply = oldest.pending().await();
            error |= probe != null && !probe.isAnsweredAtEndOf(reply);
            wanted = wanted && !error && deliver(oldest.pieces(), reply, sink);
        }
        if (error) {
            throw new ReadError();
        }
    }

    private InFlight submit(List<Range> pieces) {
        SpiBatch batch = newBatch();
        for (Range piece : pieces) {
            batch.transfer(commands.read(piece.start(), clock), piece.length());
        }
        return new InFlight(pieces, bus.submit(probe == null ? batch : probe.ask(batch, this)));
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
