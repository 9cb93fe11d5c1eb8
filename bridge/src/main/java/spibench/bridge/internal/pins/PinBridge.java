package spibench.bridge.internal.pins;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.bridge.internal.pipe.CommandPipe;
import spibench.bridge.internal.pipe.GuardedPipe;
import spibench.bridge.internal.pipe.JoiningPipe;
import spibench.core.Frequency;

/** A bridge whose chip select is an ordinary pin: what MPSSE and the CH341A have in common. */
public abstract class PinBridge implements Bridge {
    private final BridgeId id;
    private final JoiningPipe pipe;
    private final Pins pins;
    private final SpiPinout spi;
    private boolean spiInUse;
    private boolean closed;

    protected PinBridge(BridgeId id, CommandPipe pipe, PinLayout layout, SpiPinout spi) {
        this.spi = spi;
        this.id = id;
        this.pipe = new JoiningPipe(new GuardedPipe(pipe));
        this.pins = new Pins(layout);
    }

    /** The fastest SPI clock that is not above this one, or else the slowest there is. */
    protected abstract Frequency spiClock(Frequency fastest);

    protected abstract SpiProgram spiProgram(Frequency clock);

    protected abstract SpiProgram waveformProgram();

    /** How the time of its pin steps and waits is best measured. */
    protected abstract TimingMeter.Method timingMethod();

    /** See {@link SpiBus#queuesBatches}. */
    protected abstract boolean queuesBatches();

    /** Gives pins that nobody owns a safe level. */
    protected abstract void parkPins(boolean forSpi);

    protected final Pins pins() {
        return pins;
    }

    protected final CommandPipe pipe() {
        return pipe;
    }

    @Override
    public final BridgeId id() {
        return id;
    }

    @Override
    public final SpiBus spi(Wiring wiring) {
        Bus bus = new Bus(pins.claimSpi(spi, wiring));
        parkPins(true);
        spiInUse = true;
        settlePins();
        return bus;
    }

    @Override
    public final LinePort lines(List<Line> lines, Wiring wiring) {
        Map<Line, Integer> assigned = pins.claimLines(lines, wiring);
        parkPins(false);
        settlePins();
        return new WaveformPort(pins, assigned, this::waveformProgram);
    }

    @Override
    public final void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (pipe) {
            if (spiInUse) {
                releaseSpi();
            }
        } catch (BridgeException failure) {
            LoggerFactory.getLogger(PinBridge.class).debug("Closing {}: {}", id, failure.getMessage());
        }
    }

    /** Every batch ends deselected. Waiting for this one also lets those before it finish. */
    private void releaseSpi() {
        pins.releaseAllButLines();
        try {
            settlePins();
        } catch (BridgeException failure) {
            pipe.reset(); // the last way to end a transaction that was cut short
            throw failure;
        }
    }

    private void settlePins() {
        PinProgram program = waveformProgram();
        program.flushPins();
        program.send().await();
    }

    private final class Bus implements SpiBus {
        private static final Frequency FIRST_CLOCK = Frequency.megahertz(1);

        private final int select;
        private Frequency clock = spiClock(FIRST_CLOCK);
        private Duration deselectTime = Duration.ofNanos(200);

        Bus(int select) {
            this.select = select;
        }

        @Override
        public Frequency configure(Frequency fastest, Duration leastDeselectTime) {
            deselectTime = leastDeselectTime;
            clock = spiClock(fastest);
            return clock;
        }

        @Override
        public int longestRead() {
            return Integer.MAX_VALUE;
        }

        @Override
        public boolean queuesBatches() {
            return PinBridge.this.queuesBatches();
        }

        @Override
        public List<Pending> submitAll(List<SpiBatch> batches) {
            return queuesBatches() ? pipe.join(() -> SpiBus.super.submitAll(batches)) : SpiBus.super.submitAll(batches);
        }

        @Override
        public Pending submit(SpiBatch batch) {
            SpiProgram program = spiProgram(clock);
            for (SpiBatch.Step step : batch.steps()) {
                if (step instanceof SpiBatch.Transaction transaction) {
                    pins.drive(select, false);
                    program.flushPins();
                    program.shift(transaction.out(), transaction.readLength());
                    pins.drive(select, true);
                    program.flushPins();
                    program.hold(deselectTime);
                } else if (step instanceof SpiBatch.Wait wait) {
                    program.hold(wait.duration());
                }
            }
            return program.send()::await;
        }
    }
}
