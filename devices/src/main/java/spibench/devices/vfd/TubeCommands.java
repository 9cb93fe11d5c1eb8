package spibench.devices.vfd;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import spibench.bridge.Line;
import spibench.bridge.Waveform;
import spibench.core.Frequency;

/** Commands for the tube, gathered as one waveform: SPI mode 3, LSB first, one command for each low period of CS#. */
final class TubeCommands {
    static final Line CS = new Line("cs", Line.Role.SELECT);
    static final Line CLK = new Line("clk", Line.Role.CLOCK);
    static final Line DATA = new Line("data", Line.Role.DATA);
    static final Line RESET = new Line("reset", Line.Role.CONTROL);

    /** tDOFF, from a byte's last rising edge. It also covers tCSH. */
    private static final Duration AFTER_BYTE = Duration.ofNanos(2000);

    /** Tpr, in case the supply came up just now. */
    private static final Duration BEFORE_RESET = Duration.ofMillis(1);

    private static final Duration RESET_PULSE = Duration.ofNanos(100_000);

    /** EEI asks for 1 ms, and Futaba, of a sibling tube, for 2. */
    private static final Duration AFTER_RESET = Duration.ofMillis(2);

    private static final int DISPLAY_MODE = 0x00;
    private static final int WRITE_DCRAM = 0x20;
    private static final int WRITE_CGRAM = 0x40;
    private static final int WRITE_ADRAM = 0x60;
    private static final int GRAY_LEVEL = 0xA0;
    private static final int GRAY_ENABLE = 0xC0;
    private static final int SCAN_TIMING = 0xE0;
    private static final int DIMMING = 0xE4;
    private static final int LIGHT = 0xE8;
    private static final int STANDBY = 0xEC;

    private final Waveform waveform = new Waveform();

    private final Duration phase;

    /** Half a period of the fastest clock, 1 us, also covers tCW, tDS, tDH, tCSS and tCSW. */
    TubeCommands(Frequency clock) {
        phase = clock.timeOf(1).dividedBy(2);
        waveform.hold(phase);
    }

    Waveform waveform() {
        return waveform;
    }

    TubeCommands reset() {
        waveform.hold(BEFORE_RESET).low(RESET).hold(RESET_PULSE).high(RESET).hold(AFTER_RESET);
        return this;
    }

    /** A scan slot for each grid. Futaba guarantees nothing for a command that a tube's table lacks. */
    TubeCommands configure(VfdModel model) {
        command(SCAN_TIMING, (byte) (model.grids() - 1));
        // Mode 0 makes AD1 and AD2 anodes.
        return model.hasIcons() ? command(DISPLAY_MODE, (byte) 0) : this;
    }

    TubeCommands dimming(int level) {
        return command(DIMMING, (byte) level);
    }

    /** Only Futaba's sheet says that these two addresses count up, so each register gets a command of its own. */
    TubeCommands gray(VfdModel model, Gray gray) {
        if (!model.hasGray()) {
            return this;
        }
        int enables = 0;
        for (Gray.Output output : Gray.Output.values()) {
            // Futaba's flow seems to want non-zero levels even where gray is off.
            command(
                    GRAY_LEVEL + levelRegister(output),
                    gray.levels().getOrDefault(output, Vfd.BRIGHTEST).byteValue());
            enables |= gray.levels().containsKey(output) ? enableBit(output) : 0;
        }
        for (int address = 0; address < model.grids(); address++) {
            command(GRAY_ENABLE + address, (byte) (gray.cells().contains(address) ? enables : 0));
        }
        return this;
    }

    TubeCommands glyph(int slot, Dots dots) {
        return command(WRITE_CGRAM + slot, dots.columns());
    }

    TubeCommands frame(VfdFrame frame) {
        frame.cgram().forEach(this::glyph);
        command(WRITE_DCRAM, frame.dcram());
        return frame.model().hasIcons() ? command(WRITE_ADRAM, frame.adram()) : this;
    }

    TubeCommands light(Light light) {
        return command(LIGHT
                | switch (light) {
                    case NORMAL -> 0;
                    case ON -> 1;
                    case OFF -> 2;
                });
    }

    TubeCommands standby(boolean on) {
        return command(STANDBY | (on ? 1 : 0));
    }

    private static int levelRegister(Gray.Output output) {
        return switch (output) {
            case DOTS -> 0;
            case COLONS -> 1;
            case ICONS -> 2;
        };
    }

    private static int enableBit(Gray.Output output) {
        return switch (output) {
            case DOTS -> 0b0001;
            case COLONS -> 0b0100;
            case ICONS -> 0b1000;
        };
    }

    private TubeCommands command(int first, byte... rest) {
        waveform.low(CS).hold(phase);
        shift(first);
        for (byte next : rest) {
            shift(next);
        }
        waveform.high(CS).high(DATA).hold(phase);
        return this;
    }

    private void shift(int value) {
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            waveform.low(CLK).drive(DATA, (value >> bit & 1) != 0).hold(phase);
            waveform.high(CLK).hold(bit == Byte.SIZE - 1 ? Collections.max(List.of(AFTER_BYTE, phase)) : phase);
        }
    }
}
