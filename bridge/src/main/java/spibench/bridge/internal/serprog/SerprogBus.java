package spibench.bridge.internal.serprog;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.internal.Host;
import spibench.core.Frequency;
import spibench.core.Message;

/** Runs batches as serprog commands. */
final class SerprogBus implements SpiBus {
    /** Stands for the clock of a device that has not told it; most such devices are 8 MHz AVRs. */
    private static final Frequency ASSUMED_CLOCK = Frequency.megahertz(8);

    /** No firmware gets from one command to the next in less. */
    private static final Duration TIME_BETWEEN_COMMANDS = Duration.ofNanos(1_000);

    private static final int USB_PACKET = 64;
    private static final int COUNT_BITS = 24;
    private static final long LARGEST_PARAMETER = 0xFFFF_FFFFL;

    private final CommandQueue device;
    private final Capabilities capabilities;
    private final SerprogSpec spec;
    private Frequency clock = ASSUMED_CLOCK;
    private Duration deselectTime = Duration.ZERO;

    /** A command, and how many of its results the caller wants. */
    private record Sent(CommandQueue.Call call, int wanted) {}

    SerprogBus(CommandQueue device, Capabilities capabilities, SerprogSpec spec) {
        this.device = device;
        this.capabilities = capabilities;
        this.spec = spec;
    }

    @Override
    public Frequency configure(Frequency fastest, Duration leastDeselectTime) {
        deselectTime = leastDeselectTime;
        clock = setClock(device, capabilities, fastest.atMost(spec.clockLimit().orElse(fastest)))
                .orElse(clock);
        return clock;
    }

    /** The clock that the device then uses; empty if it lacks the command or refuses it. */
    static Optional<Frequency> setClock(CommandQueue device, Capabilities capabilities, Frequency wanted) {
        if (!capabilities.has(Opcode.SET_CLOCK)) {
            return Optional.empty();
        }
        return device.send(
                        Opcode.SET_CLOCK.with(Math.min(wanted.hertz(), LARGEST_PARAMETER), Integer.BYTES),
                        Integer.BYTES)
                .answer()
                .map(Opcode::littleEndian)
                .filter(actual -> actual > 0)
                .map(Frequency::new);
    }

    @Override
    public int longestRead() {
        return mayStall(capabilities.longestRead()) ? capabilities.longestRead() - 1 : capabilities.longestRead();
    }

    @Override
    public int longestWrite() {
        return capabilities.longestWrite();
    }

    @Override
    public Pending submit(SpiBatch batch) {
        batch.steps().forEach(this::checkFits);
        List<Sent> sent = new ArrayList<>();
        for (SpiBatch.Step step : batch.steps()) {
            if (step instanceof SpiBatch.Transaction transaction) {
                sent.add(new Sent(send(transaction), transaction.readLength()));
                if (deselectTime.compareTo(TIME_BETWEEN_COMMANDS) > 0) {
                    sent.addAll(pause(deselectTime));
                }
            } else if (step instanceof SpiBatch.Wait wait) {
                sent.addAll(pause(wait.duration()));
            }
        }
        device.flush();
        ByteBuffer reply = ByteBuffer.allocate(batch.readLength());
        return () -> {
            sent.forEach(each -> reply.put(each.call().results(), 0, each.wanted()));
            return reply.array();
        };
    }

    /**
     * stm32-vserprog sends no empty packet after a full one, so the host's USB driver keeps waiting for the rest of such
     * a read. It has many forks under other names, and like them it lacks the delay commands.
     */
    private boolean mayStall(int readLength) {
        return !capabilities.canWait() && readLength > 0 && readLength % USB_PACKET == 0;
    }

    private void checkFits(SpiBatch.Step step) {
        if (step instanceof SpiBatch.Transaction transaction
                && (transaction.out().length > longestWrite() || transaction.readLength() > longestRead())) {
            throw Capabilities.unsuitable(Message.of(
                    "The serprog device at {address} can write {write} and read {read} bytes at once, but this job needs {out} and {in}.",
                    spec.address(),
                    longestWrite(),
                    longestRead(),
                    transaction.out().length,
                    transaction.readLength()));
        }
    }

    private CommandQueue.Call send(SpiBatch.Transaction transaction) {
        byte[] out = transaction.out();
        int readLength = transaction.readLength() + (mayStall(transaction.readLength()) ? 1 : 0);
        long counts = (long) readLength << COUNT_BITS | out.length;
        byte[] header = Opcode.SPI.with(counts, 2 * COUNT_BITS / Byte.SIZE);
        return device.send(
                ByteBuffer.allocate(header.length + out.length)
                        .put(header)
                        .put(out)
                        .array(),
                readLength,
                clock.timeOf((long) Byte.SIZE * (out.length + readLength)));
    }

    private List<Sent> pause(Duration duration) {
        if (capabilities.canWait()) {
            long micros = Math.min(LARGEST_PARAMETER, (duration.toNanos() + 999) / 1_000);
            return List.of(
                    new Sent(device.send(Opcode.QUEUE_DELAY.with(micros, Integer.BYTES), 0), 0),
                    new Sent(device.send(Opcode.RUN_QUEUE.alone(), 0, duration), 0));
        }
        // The host must wait instead, and from the moment when the command before is known to have run.
        device.finish();
        Host.pause(duration);
        return List.of();
    }
}
