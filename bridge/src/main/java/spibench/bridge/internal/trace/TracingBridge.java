package spibench.bridge.internal.trace;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeId;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Waveform;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * Draws each batch and waveform, with the replies that really came back, at its nominal timing. USB pauses and the
 * clock pulses that time a wait are left out.
 */
public final class TracingBridge implements Bridge {
    private static final double GAP_NANOS = 1000;

    private final Bridge bridge;
    private final VcdWriter vcd;

    private TracingBridge(Bridge bridge, VcdWriter vcd) {
        this.bridge = bridge;
        this.vcd = vcd;
    }

    /** Closes the bridge if the file cannot be made. */
    public static Bridge open(Bridge bridge, Path file, Consumer<Message> warnings) {
        try {
            return new TracingBridge(bridge, VcdWriter.create(file, warnings));
        } catch (InputException failure) {
            bridge.close();
            throw failure;
        }
    }

    @Override
    public BridgeId id() {
        return bridge.id();
    }

    @Override
    public List<Message> warnings() {
        return bridge.warnings();
    }

    @Override
    public SpiBus spi(Wiring wiring) {
        return new TracedBus(bridge.spi(wiring));
    }

    @Override
    public LinePort lines(List<Line> lines, Wiring wiring) {
        return new TracedPort(bridge.lines(lines, wiring), lines);
    }

    @Override
    public void close() {
        bridge.close();
        vcd.close();
    }

    private final class TracedBus implements SpiBus {
        private final SpiBus bus;
        private final int select = vcd.declare("cs", '1');
        private final int clock = vcd.declare("clk", '0');
        private final int mosi = vcd.declare("mosi", '1');
        private final int miso = vcd.declare("miso", '1');
        private double halfPeriod = 500;
        private double deselectNanos = 200;

        TracedBus(SpiBus bus) {
            this.bus = bus;
        }

        @Override
        public Frequency configure(Frequency fastest, Duration deselectTime) {
            Frequency actual = bus.configure(fastest, deselectTime);
            halfPeriod = 0.5e9 / actual.hertz();
            deselectNanos = (double) deselectTime.toNanos();
            return actual;
        }

        @Override
        public int longestRead() {
            return bus.longestRead();
        }

        @Override
        public int longestWrite() {
            return bus.longestWrite();
        }

        @Override
        public boolean queuesBatches() {
            return bus.queuesBatches();
        }

        @Override
        public Pending submit(SpiBatch batch) {
            return drawn(batch, bus.submit(batch));
        }

        @Override
        public List<Pending> submitAll(List<SpiBatch> batches) {
            Iterator<Pending> replies = bus.submitAll(batches).iterator();
            return batches.stream().map(batch -> drawn(batch, replies.next())).toList();
        }

        private Pending drawn(SpiBatch batch, Pending pending) {
            return () -> {
                byte[] reply = pending.await();
                draw(batch, ByteBuffer.wrap(reply));
                return reply;
            };
        }

        private void draw(SpiBatch batch, ByteBuffer reply) {
            vcd.advance(GAP_NANOS);
            for (SpiBatch.Step step : batch.steps()) {
                if (step instanceof SpiBatch.Wait wait) {
                    vcd.advance((double) wait.duration().toNanos());
                } else if (step instanceof SpiBatch.Transaction transaction && vcd.isRecording()) {
                    draw(transaction, reply);
                }
            }
        }

        private void draw(SpiBatch.Transaction transaction, ByteBuffer reply) {
            vcd.set(select, false);
            for (byte out : transaction.out()) {
                drawByte(out, -1);
            }
            for (int i = 0; i < transaction.readLength(); i++) {
                drawByte(-1, reply.get());
            }
            vcd.advance(halfPeriod);
            vcd.set(select, true);
            vcd.set(miso, true);
            vcd.advance(Math.max(halfPeriod, deselectNanos));
        }

        private void drawByte(int out, int in) {
            for (int bit = 0x80; bit > 0; bit >>= 1) {
                vcd.set(mosi, (out & bit) != 0);
                vcd.set(miso, (in & bit) != 0);
                vcd.advance(halfPeriod);
                vcd.set(clock, true);
                vcd.advance(halfPeriod);
                vcd.set(clock, false);
            }
        }
    }

    private final class TracedPort implements LinePort {
        private final LinePort port;
        private final Map<Line, Integer> signals = new HashMap<>();

        TracedPort(LinePort port, List<Line> lines) {
            this.port = port;
            for (Line line : lines) {
                if (port.isWired(line)) {
                    signals.put(line, vcd.declare(line.name(), line.role() == Line.Role.LAMP ? '0' : '1'));
                }
            }
        }

        @Override
        public double holdStretch() {
            return port.holdStretch();
        }

        @Override
        public double pulseStretch() {
            return port.pulseStretch();
        }

        @Override
        public boolean isWired(Line line) {
            return port.isWired(line);
        }

        @Override
        public boolean[] play(Waveform waveform) {
            boolean[] samples = port.play(waveform);
            List<Waveform.Step> steps = waveform.steps();
            int nextSample = 0;
            vcd.advance(GAP_NANOS);
            for (int i = 0; i < steps.size(); i++) {
                if (steps.get(i) instanceof Waveform.Drive drive) {
                    vcd.set(signalOf(drive.line()), drive.high());
                } else if (steps.get(i) instanceof Waveform.Release release) {
                    vcd.set(signalOf(release.line()), 'z');
                } else if (steps.get(i) instanceof Waveform.Sample sample) {
                    vcd.set(signalOf(sample.line()), samples[nextSample++]);
                } else if (steps.get(i) instanceof Waveform.Hold hold) {
                    // A level is drawn from the start of the hold before its sample, so that a decoder can read it.
                    if (i + 1 < steps.size() && steps.get(i + 1) instanceof Waveform.Sample sample) {
                        vcd.set(signalOf(sample.line()), samples[nextSample]);
                    }
                    vcd.advance((double) hold.duration().toNanos());
                }
            }
            return samples;
        }

        private int signalOf(Line line) {
            return signals.getOrDefault(line, -1);
        }
    }
}
