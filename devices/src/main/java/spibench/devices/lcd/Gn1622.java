package spibench.devices.lcd;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;

/**
 * Drives a GN1622, an HT1622 or an HT1621. It keeps no state, and creating one sends nothing, so what is shown stays
 * shown. Every method that sends throws a {@link spibench.bridge.BridgeException} if the bridge is lost.
 *
 * <pre>{@code
 * Gn1622 lcd = new Gn1622(bridge.lines(Gn1622.LINES, Wiring.DEFAULT));
 * lcd.show(Glass.named("dm8ba10").text("HELLO"));
 * }</pre>
 */
public final class Gn1622 {
    /** The lines to ask a bridge for: {@code cs}, {@code wr}, {@code data}, and the optional {@code rd} and {@code irq}. */
    public static final List<Line> LINES = List.of(Frames.CS, Frames.WR, Frames.DATA, Frames.RD, Frames.IRQ);

    /** Holtek's least time from power-on to the first frame. */
    private static final Duration POWER_ON_DELAY = Duration.ofMillis(1);

    /** Keeps a frame within one USB transfer on every bridge. */
    private static final int MOST_COMMANDS_PER_FRAME = 64;

    private final LinePort port;
    private final LcdModel model;
    private final LcdTiming timing;
    private final Optional<Bias> bias;

    /** How {@link #modify} combines a nibble with its mask. */
    public enum Change {
        SET,
        CLEAR,
        XOR
    }

    /** The addresses that {@link #modify} changed, as they were and as they are. */
    public record Modified(Nibbles before, Nibbles after) {}

    /** A 32-segment chip, with the timing that is safe at any supply voltage. */
    public Gn1622(LinePort port) {
        this(port, LcdModel.GN1622, LcdTiming.THREE_VOLTS);
    }

    /**
     * Sends nothing.
     *
     * @throws InputException if the timing is so slow that this port could break the HT1622's limit on a WR# pulse
     */
    public Gn1622(LinePort port, LcdModel model, LcdTiming timing) {
        this(port, model, timing, Optional.empty());
    }

    private Gn1622(LinePort port, LcdModel model, LcdTiming timing, Optional<Bias> bias) {
        Frames.checkTiming(timing, port.pulseStretch());
        this.port = port;
        this.model = model;
        this.timing = timing;
        this.bias = bias;
    }

    /** The same chip with another bias than {@link Bias#USUAL}. Only an HT1621 is told it. Sends nothing. */
    public Gn1622 with(Bias chosen) {
        return new Gn1622(port, model, timing, Optional.of(chosen));
    }

    public LcdModel model() {
        return model;
    }

    /** Whether RD# has a pin, which {@link #read} and {@link #modify} need. */
    public boolean canRead() {
        return port.isWired(Frames.RD);
    }

    /** Whether IRQ# has a pin, which measuring the time base and the watchdog needs. */
    public boolean hasIrq() {
        return port.isWired(Frames.IRQ);
    }

    /** Brings the chip from any state to a blank, running display on the RC clock, with buzzer and timers off. */
    public void init() {
        List<LcdCommand> commands =
                new ArrayList<>(List.of(LcdCommand.NORMAL, LcdCommand.RC_32K, LcdCommand.SYS_EN, LcdCommand.LCD_OFF));
        commands.addAll(biasCommand());
        commands.addAll(List.of(LcdCommand.TONE_OFF, LcdCommand.TIMER_DIS, LcdCommand.WDT_DIS, LcdCommand.IRQ_DIS));
        play(frames().pause(POWER_ON_DELAY)
                .commands(commands)
                .write(0, Nibbles.of(model.addresses(), address -> 0))
                .commands(LcdCommand.LCD_ON));
    }

    /**
     * Sends successive commands.
     *
     * @throws InputException for {@code TEST}, or a command that this model lacks; nothing is sent then
     */
    public void send(List<LcdCommand> commands) {
        if (commands.contains(LcdCommand.TEST)) {
            throw new InputException(
                    Message.of("'test' enters the maker's test mode, which the datasheet bars to users.")
                            .then("Force it if you must; 'normal' ends it."));
        }
        for (LcdCommand command : commands) {
            if (!model.has(command)) {
                throw new InputException(
                        command.group() == LcdCommand.Group.TONE
                                ? Message.of("The {chip} has no buzzer pins. A tone needs a GN1622B or GN1622C.", model)
                                : Message.of(
                                        "The {chip} has no command '{command}'. It belongs to the HT1621.",
                                        model,
                                        Names.of(command)));
            }
        }
        force(commands);
    }

    /** Sends successive commands, whatever they are. */
    public void force(List<LcdCommand> commands) {
        for (int at = 0; at < commands.size(); at += MOST_COMMANDS_PER_FRAME) {
            play(frames().commands(commands.subList(at, Math.min(commands.size(), at + MOST_COMMANDS_PER_FRAME))));
        }
    }

    /**
     * Writes consecutive addresses in one frame. The display stays on or off as it was.
     *
     * @throws InputException if they reach past the RAM
     */
    public void write(int address, Nibbles values) {
        model.checkRange(address, values.size());
        play(frames().write(address, values));
    }

    /**
     * As {@link #write}, and turns the display on.
     *
     * @throws InputException if the addresses reach past the RAM
     */
    public void show(int address, Nibbles values) {
        model.checkRange(address, values.size());
        List<LcdCommand> start = new ArrayList<>(List.of(LcdCommand.SYS_EN));
        start.addAll(biasCommand());
        play(frames().commands(start).write(address, values).commands(LcdCommand.LCD_ON));
    }

    /**
     * Shows these dots and no others.
     *
     * @throws InputException if this model lacks one of them
     */
    public void show(Set<Dot> dots) {
        model.checkDots(dots);
        int[] values = new int[model.addresses()];
        dots.forEach(dot -> values[model.address(dot)] |= 1 << dot.bit());
        show(0, Nibbles.of(values.length, address -> values[address]));
    }

    /**
     * Reads consecutive addresses in one frame. A RAM of only ones or only zeros looks like a dead DATA line, so then
     * the last address is inverted for a moment to tell them apart.
     *
     * @throws LcdException if no chip answers
     * @throws InputException if the addresses reach past the RAM, or RD# has no pin
     */
    public Nibbles read(int address, int count) {
        model.checkRange(address, count);
        require(canRead(), Frames.RD);
        Nibbles values = sample(frames().read(address, count));
        if (isLevel(values)) {
            checkAnswer();
        }
        return values;
    }

    /**
     * The whole RAM, as the dots that are set.
     *
     * @throws LcdException if no chip answers
     * @throws InputException if RD# has no pin
     */
    public Set<Dot> readDots() {
        return model.dots(0, read(0, model.addresses()));
    }

    /**
     * Changes bits at consecutive addresses by read-modify-write. A frame cannot wait for the host, so the new values
     * come from a read just before, and the frame's own reads confirm it.
     *
     * @throws LcdException if no chip answers, or the two reads differ
     * @throws InputException if the addresses reach past the RAM, or RD# has no pin
     */
    public Modified modify(int address, Change change, Nibbles masks) {
        IntBinaryOperator combine = switch (change) {
            case SET -> (value, mask) -> value | mask;
            case CLEAR -> (value, mask) -> value & ~mask;
            case XOR -> (value, mask) -> value ^ mask;
        };
        Nibbles before = read(address, masks.size());
        Nibbles after = Nibbles.of(masks.size(), i -> combine.applyAsInt(before.get(i), masks.get(i)));
        Nibbles again = sample(frames().exchange(address, after));
        if (!again.equals(before)) {
            throw new LcdException(
                    LcdException.Reason.UNSTABLE,
                    Message.of(
                                    "Address {address} onward read as {first} and then as {second}, so the {written} now written may be wrong.",
                                    address,
                                    before.hex(),
                                    again.hex(),
                                    after.hex())
                            .then("Check the DATA and RD# wires."));
        }
        return new Modified(before, after);
    }

    /**
     * Times the time base on IRQ#, over eight periods. It starts the oscillator, and leaves timer and IRQ# off.
     *
     * @throws InputException if IRQ# has no pin
     */
    public ClockCheck measureTimeBase(TimerRate rate) {
        require(hasIrq(), Frames.IRQ);
        return new ClockMeter(this, rate, port.holdStretch()).timeBase();
    }

    /**
     * Lets the watchdog run out and clears it again. It starts the oscillator, and leaves watchdog and IRQ# off.
     *
     * @throws InputException if IRQ# has no pin
     */
    public ClockCheck measureWatchdog(TimerRate rate) {
        require(hasIrq(), Frames.IRQ);
        return new ClockMeter(this, rate, port.holdStretch()).watchdog();
    }

    /** A module with this chip, and with its bias if one was chosen. */
    LcdModule module(LcdModule known) {
        LcdModule module = known.with(model);
        return bias.filter(chosen -> model.needsBias()).map(module::with).orElse(module);
    }

    Frames frames() {
        return new Frames(timing);
    }

    boolean[] play(Frames frames) {
        return port.play(frames.waveform());
    }

    /** What the frames read, believed or not. */
    Nibbles sample(Frames frames) {
        return Frames.nibbles(play(frames));
    }

    /** It always follows SYS EN, since a bias that was sent before SYS DIS is reported to be lost. */
    private List<LcdCommand> biasCommand() {
        return model.needsBias() ? List.of(bias.orElse(Bias.USUAL).command()) : List.of();
    }

    /** Without an answer the true nibble is unknown, and blank is the likelier and the less misleading. */
    private void checkAnswer() {
        Nibbles all = sample(frames().read(0, model.addresses()));
        if (!isLevel(all)) {
            return;
        }
        int level = all.get(0);
        int last = model.addresses() - 1;
        boolean answers =
                sample(frames().write(last, Nibbles.of(1, i -> ~level)).read(last, 1))
                                .get(0)
                        != level;
        write(last, Nibbles.of(1, i -> answers ? level : 0));
        if (!answers) {
            throw level == 0
                    ? new LcdException(
                            LcdException.Reason.SHORTED,
                            Message.of(
                                    "DATA stays low whatever is written. Check the module's supply, and DATA for a short to ground."))
                    : new LcdException(
                            LcdException.Reason.NO_CHIP,
                            Message.of(
                                            "No chip answers: DATA stays high, even after 0 was written to address {address}.",
                                            last)
                                    .then("Check the supply and the wires.")
                                    .then("A module without an RD# pin cannot be read."));
        }
    }

    private static boolean isLevel(Nibbles values) {
        return values.hex().matches("0+|f+");
    }

    private static void require(boolean wired, Line line) {
        if (!wired) {
            throw new InputException(Message.of(
                            "This needs the chip's {line}# line, which has no pin.",
                            line.name().toUpperCase(Locale.ROOT))
                    .then("Wire it."));
        }
    }
}
