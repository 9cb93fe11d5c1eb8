package spibench.bridge.internal.mpsse;

import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.internal.pins.PinBridge;
import spibench.bridge.internal.pins.SpiPinout;
import spibench.bridge.internal.pins.SpiProgram;
import spibench.bridge.internal.pins.TimingMeter;
import spibench.bridge.internal.pipe.CommandPipe;
import spibench.bridge.internal.pipe.Exchange;
import spibench.bridge.internal.pipe.ReplyQueue;
import spibench.core.Frequency;

/** One MPSSE port of an FT232H, FT2232H or FT4232H. */
public final class MpsseBridge extends PinBridge {
    private static final SpiPinout SPI = new SpiPinout(0, 1, 2, 3);
    private static final int OPEN_ATTEMPTS = 3;

    /** 15 MHz: fine enough that a 1 us phase overshoots by only a sixth. */
    private static final int WAVEFORM_DIVISOR = 1;

    /** Any unknown opcode is answered by FA and itself. Two different ones rule out a leftover answer. */
    private static final byte[] ECHO_TEST = HexFormat.of().parseHex("aaab87");

    private static final byte[] ECHO = HexFormat.of().parseHex("faaafaab");

    /** 60 MHz base clock, no adaptive clock, no three-phase clock, no loopback. */
    private static final String SET_UP = "8a978d85";

    /** Only the FT232H has open-drain outputs, which another program may have left on. */
    private static final String PUSH_PULL = "9e0000";

    private final Frequency clockLimit;

    private MpsseBridge(BridgeId id, CommandPipe pipe, FtdiModel model, Frequency clockLimit) {
        super(id, pipe, model.layout(), SPI);
        this.clockLimit = clockLimit;
    }

    /** Takes over the pipe, and closes it if the bridge cannot be brought into MPSSE mode. */
    public static Bridge open(BridgeId id, CommandPipe pipe, FtdiModel model, Optional<Frequency> clockLimit) {
        try {
            synchronize(pipe);
            byte[] setUp = HexFormat.of().parseHex(SET_UP + (model == FtdiModel.FT232H ? PUSH_PULL : ""));
            pipe.send(new Exchange(setUp, 0, 0, Duration.ZERO)).await();
            return new MpsseBridge(id, pipe, model, clockLimit.orElse(MpsseProgram.clockOf(0)));
        } catch (RuntimeException failure) {
            pipe.close();
            throw failure;
        }
    }

    private static void synchronize(CommandPipe pipe) {
        BridgeException failure = ReplyQueue.outOfStep();
        for (int attempt = 0; attempt < OPEN_ATTEMPTS; attempt++) {
            pipe.reset();
            try {
                if (Arrays.equals(
                        pipe.send(new Exchange(ECHO_TEST, ECHO.length, 0, Duration.ZERO))
                                .await(),
                        ECHO)) {
                    return;
                }
            } catch (BridgeException noEcho) {
                failure = noEcho;
            }
        }
        throw failure;
    }

    @Override
    protected Frequency spiClock(Frequency fastest) {
        return MpsseProgram.clockOf(MpsseProgram.divisorFor(fastest.atMost(clockLimit)));
    }

    @Override
    protected SpiProgram spiProgram(Frequency clock) {
        return new MpsseProgram(pipe(), pins(), MpsseProgram.divisorFor(clock));
    }

    @Override
    protected SpiProgram waveformProgram() {
        return new MpsseProgram(pipe(), pins(), WAVEFORM_DIVISOR);
    }

    /** 150 steps fit the smallest FIFO, and USB refills it during the wait between them. */
    @Override
    protected TimingMeter.Method timingMethod() {
        return new TimingMeter.Method(150, Duration.ofNanos(40_000), Duration.ofNanos(MpsseProgram.FASTEST_STEP_NANOS));
    }

    @Override
    protected boolean queuesBatches() {
        return !pipe().isHostCrowded();
    }

    /** Waits pulse AD0, so a flash that is wired beside a display must stay deselected. */
    @Override
    protected void parkPins(boolean forSpi) {
        pins().park(SPI.select(), true);
        pins().park(MpsseProgram.CLOCK_PIN, false);
    }
}
