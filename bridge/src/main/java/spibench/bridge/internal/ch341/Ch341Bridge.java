package spibench.bridge.internal.ch341;

import java.time.Duration;
import java.util.HexFormat;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeId;
import spibench.bridge.internal.pins.PinBridge;
import spibench.bridge.internal.pins.PinLayout;
import spibench.bridge.internal.pins.SpiPinout;
import spibench.bridge.internal.pins.SpiProgram;
import spibench.bridge.internal.pins.TimingMeter;
import spibench.bridge.internal.pipe.CommandPipe;
import spibench.bridge.internal.pipe.Exchange;
import spibench.core.Frequency;

/** A CH341A. */
public final class Ch341Bridge extends PinBridge {
    /** The SPI clock is fixed. Reports put it between 1.4 and 2 MHz. */
    private static final Frequency CLOCK = Frequency.megahertz(2);

    private static final SpiPinout SPI = new SpiPinout(3, 5, 7, 0);

    /** Single, not dual, SPI. */
    private static final byte[] SET_UP = HexFormat.of().parseHex("aa6100");

    private Ch341Bridge(BridgeId id, CommandPipe pipe) {
        super(id, pipe, PinLayout.CH341A, SPI);
    }

    /** Takes over the pipe, and closes it if the bridge does not respond. */
    public static Bridge open(BridgeId id, CommandPipe pipe) {
        try {
            pipe.reset();
            pipe.send(new Exchange(SET_UP, 0, 0, Duration.ZERO)).await();
            return new Ch341Bridge(id, pipe);
        } catch (RuntimeException failure) {
            pipe.close();
            throw failure;
        }
    }

    @Override
    protected Frequency spiClock(Frequency fastest) {
        return CLOCK;
    }

    @Override
    protected SpiProgram spiProgram(Frequency clock) {
        return new Ch341Program(pipe(), pins());
    }

    @Override
    protected SpiProgram waveformProgram() {
        return new Ch341Program(pipe(), pins());
    }

    /** One packet: ten wait steps, which outlast its time on USB, and twenty steps more. No minimum rests on a pin step. */
    @Override
    protected TimingMeter.Method timingMethod() {
        return new TimingMeter.Method(20, Duration.ofNanos(248_000), Duration.ZERO);
    }

    /** Its USB is slow enough that every transaction counts, and WCH's driver queues nothing. */
    @Override
    protected boolean queuesBatches() {
        return false;
    }

    /** D1 and D2 are the other chip selects, which must stay high while the bus is in use. */
    @Override
    protected void parkPins(boolean forSpi) {
        for (int pin = 0; forSpi && pin < pins().layout().outputs(); pin++) {
            pins().park(pin, true);
        }
    }
}
