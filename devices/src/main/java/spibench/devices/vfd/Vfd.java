package spibench.devices.vfd;

import java.util.List;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * A Futaba tube on a bridge's lines. The tube cannot be read, so this class remembers nothing: {@link #init} sets
 * everything, and each other method changes only what it names. Each call plays one waveform, and leaves all lines high;
 * it throws a {@link spibench.bridge.BridgeException} if the bridge is lost.
 *
 * <pre>{@code
 * Vfd vfd = new Vfd(bridge.lines(Vfd.LINES, Wiring.DEFAULT));
 * vfd.text("21.5°C", Icon.USB);
 * }</pre>
 */
public final class Vfd {
    /** The lines to ask a bridge for: {@code cs}, {@code clk}, {@code data} and the optional {@code reset}. */
    public static final List<Line> LINES =
            List.of(TubeCommands.CS, TubeCommands.CLK, TubeCommands.DATA, TubeCommands.RESET);

    /** Dimming and gray levels go up to 255, but nothing changes above this. */
    public static final int BRIGHTEST = 240;

    /** Easy to read, and kinder to the phosphor than the brightest. */
    public static final int USUAL_BRIGHTNESS = 160;

    /** The tube's limit, fc. */
    public static final Frequency FASTEST_CLOCK = Frequency.kilohertz(500);

    /** The tube has no such limit, but it bounds a waveform's size on a bridge that waits by repeating commands. */
    private static final Frequency SLOWEST_CLOCK = Frequency.kilohertz(10);

    private static final int HIGHEST_LEVEL = 255;

    private final LinePort port;
    private final VfdModel model;
    private final Frequency clock;

    /** A 13-ST-84GINK. Sends nothing. */
    public Vfd(LinePort port) {
        this(port, FASTEST_CLOCK);
    }

    /**
     * A 13-ST-84GINK with a clock no faster than this, for long wires or a slow level shifter.
     *
     * @throws InputException if it is below 10 kHz
     */
    public Vfd(LinePort port, Frequency fastest) {
        this(port, VfdModel.FUTABA_13_ST_84GINK, fastest);
    }

    /** A tube of this model. Sends nothing. */
    public Vfd(LinePort port, VfdModel model) {
        this(port, model, FASTEST_CLOCK);
    }

    /**
     * A tube of this model, with a clock no faster than this.
     *
     * @throws InputException if it is below 10 kHz
     */
    public Vfd(LinePort port, VfdModel model, Frequency fastest) {
        if (fastest.hertz() < SLOWEST_CLOCK.hertz()) {
            throw new InputException(Message.of(
                    "A clock of {clock} is too slow for the VFD. Use {slowest} or more.", fastest, SLOWEST_CLOCK));
        }
        this.port = port;
        this.model = model;
        this.clock = fastest.hertz() < FASTEST_CLOCK.hertz() ? fastest : FASTEST_CLOCK;
    }

    public VfdModel model() {
        return model;
    }

    /**
     * Shows this text and these icons at the usual brightness, on a tube in any state. For an update that does not
     * blink, or for custom glyphs, see {@link #show} and {@link VfdText}.
     *
     * @throws InputException if the text is too long, or has a character that the tube cannot show
     */
    public void text(String text, Icon... icons) {
        init(new VfdText(model, text, List.of(icons), GlyphSlots.EMPTY).frame(), USUAL_BRIGHTNESS);
    }

    /**
     * The init flow, which takes a tube in any state to showing this frame, with gray off. It starts with a reset if
     * RESET# is wired, and does not depend on one.
     *
     * @throws InputException if the dimming level is not 0 to 255
     * @throws IllegalArgumentException if the frame is for another model
     */
    public void init(VfdFrame frame, int dimming) {
        TubeCommands start =
                port.isWired(TubeCommands.RESET) ? new TubeCommands(clock).reset() : new TubeCommands(clock);
        send(start.configure(model)
                .dimming(checkDimming(dimming))
                .gray(model, Gray.OFF)
                .frame(own(frame))
                .standby(false)
                .light(Light.NORMAL));
    }

    /**
     * Pulses RESET#, which leaves the tube dark and empty until the next {@link #init}.
     *
     * @throws InputException if RESET# has no pin
     */
    public void reset() {
        if (!port.isWired(TubeCommands.RESET)) {
            throw new InputException(
                    Message.of("A reset needs the RESET# line. Wire it, or initialise the tube, which needs none."));
        }
        send(new TubeCommands(clock).reset());
    }

    /**
     * The display flow: replaces the text and icons of an initialised tube, and keeps its settings.
     *
     * @throws IllegalArgumentException if the frame is for another model
     */
    public void show(VfdFrame frame) {
        send(new TubeCommands(clock).frame(own(frame)));
    }

    /**
     * Stores a custom glyph; cells that show its slot change at once. {@link GlyphSlots} tells which slots are safe.
     *
     * @throws InputException if the slot is not 0 to 6
     */
    public void storeGlyph(int slot, Dots dots) {
        send(new TubeCommands(clock).glyph(GlyphSlots.checkSlot(slot), dots));
    }

    /**
     * Sets the brightness of the whole tube, from 0 (dark) to 255.
     *
     * @throws InputException for any other level
     */
    public void dim(int level) {
        send(new TubeCommands(clock).dimming(checkDimming(level)));
    }

    /**
     * Replaces the gray setting of the whole tube.
     *
     * @throws InputException if this model has no gray levels
     */
    public void gray(Gray gray) {
        if (!model.hasGray()) {
            throw new InputException(Message.of("The {tube} has no gray levels. Dim the whole tube instead.", model));
        }
        send(new TubeCommands(clock).gray(model, gray));
    }

    /** Blanks the tube, or brings back what it holds. */
    public void light(Light light) {
        send(new TubeCommands(clock).light(light));
    }

    /** Enters or leaves stand-by, in which the tube is dark and keeps its memories. */
    public void standby(boolean on) {
        send(new TubeCommands(clock).standby(on));
    }

    /**
     * Returns the level if {@link #dim} would take it, so that input can be checked before a bridge is opened.
     *
     * @throws InputException if it would not
     */
    public static int checkDimming(int level) {
        return checkLevel(Message.of("dimming level"), level);
    }

    static int checkLevel(Message what, int level) {
        if (level < 0 || level > HIGHEST_LEVEL) {
            throw new InputException(
                    Message.of("The {what} {level} is out of range. Use 0 to {most}.", what, level, HIGHEST_LEVEL));
        }
        return level;
    }

    private VfdFrame own(VfdFrame frame) {
        if (frame.model() != model) {
            throw new IllegalArgumentException("a frame for the " + frame.model() + " cannot be shown on the " + model);
        }
        return frame;
    }

    private void send(TubeCommands commands) {
        port.play(commands.waveform());
    }
}
