package spibench.bridge.internal.ch347;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import spibench.bridge.internal.pins.PinProgram;
import spibench.bridge.internal.pins.Pins;
import spibench.bridge.internal.pipe.Reply;
import spibench.bridge.internal.pipe.ReplyQueue;

/** Sets and samples a CH347's spare pins. Nothing can be queued, so each step runs as it is given. */
final class Ch347Gpio implements PinProgram {
    private static final int GPIO = 0xCC;
    private static final int GPIO_COUNT = 8;
    private static final byte INPUT = (byte) 0xC0;
    private static final byte LOW = (byte) 0xF0;
    private static final byte HIGH = (byte) 0xF8;
    private static final int LEVEL_IN_REPLY = 0x40;

    private final Ch347Channel channel;
    private final Pins pins;
    private final ByteArrayOutputStream samples = new ByteArrayOutputStream();

    Ch347Gpio(Ch347Channel channel, Pins pins) {
        this.channel = channel;
        this.pins = pins;
    }

    /** A byte of 0 leaves its GPIO alone, as all must be that carry no line. */
    @Override
    public void flushPins() {
        byte[] settings = new byte[GPIO_COUNT];
        for (int pin = 0; pin < pins.layout().names().size(); pin++) {
            if (!pins.carriesLine(pin)) {
                continue;
            }
            boolean driven = (pins.outputs() >> pin & 1) != 0;
            boolean high = (pins.levels() >> pin & 1) != 0;
            if (isSelect(pin)) {
                ChipSelect.SCS1.set(channel, driven && !high);
            } else {
                settings[gpioOf(pin)] = !driven ? INPUT : high ? HIGH : LOW;
            }
        }
        exchange(settings);
    }

    @Override
    public void hold(Duration duration) {
        channel.pause(duration);
    }

    /** The host times every hold. */
    @Override
    public double holdStretch() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public void sample(int pin) {
        boolean high = isSelect(pin)
                ? (pins.levels() >> pin & 1) != 0
                : (exchange(new byte[GPIO_COUNT])[gpioOf(pin)] & LEVEL_IN_REPLY) != 0;
        samples.write(high ? 1 << pin : 0);
    }

    @Override
    public Reply send() {
        return samples::toByteArray;
    }

    private byte[] exchange(byte[] settings) {
        byte[] states = channel.call(GPIO, 0, settings);
        if (states.length != GPIO_COUNT) {
            throw ReplyQueue.outOfStep();
        }
        return states;
    }

    private boolean isSelect(int pin) {
        return pins.layout().names().get(pin).equals(ChipSelect.SCS1.name());
    }

    private int gpioOf(int pin) {
        return Integer.parseInt(pins.layout().names().get(pin).substring("GPIO".length()));
    }
}
