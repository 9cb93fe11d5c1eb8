package spibench.decode.frame;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import spibench.sim.board.Signal;

/** A part's line, with the names that people give its channel. DI and DO are missing: they depend on who is looking. */
public enum Line {
    CS(Signal.SELECT, "cs|ss|ce|csel|sel|select|chipselect|enable|stb"),
    CLK(Signal.CLOCK, "clk|clock|sck|sclk|scl|ck|cp|wr"),
    MOSI(Signal.DATA, "mosi|copi|pico|si|io0|sio0|dq0"),
    MISO(Signal.SENSE, "miso|cipo|poci|so|io1|sio1|dq1"),
    DATA(Signal.DATA, "data|dat|da|din|di|dio|sda|sdi|mosi|copi"),
    RD(Signal.CONTROL, "rd|read"),
    RESET(Signal.CONTROL, "reset|rst|res");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^a-z0-9]+");

    private final Signal signal;

    @SuppressWarnings("ImmutableEnumChecker") // a Pattern is immutable
    private final Pattern usualNames;

    Line(Signal signal, String names) {
        this.signal = signal;
        this.usualNames = Pattern.compile("(spi)?n?(" + names + ")[nb]?\\d?");
    }

    Signal signal() {
        return signal;
    }

    /** Whether one word of the name is usual for this line, as in {@code flash_nCS}. */
    boolean isCalled(String name) {
        return BETWEEN_WORDS.splitAsStream(name.toLowerCase(Locale.ROOT)).anyMatch(usualNames.asMatchPredicate());
    }

    /** Chip select, the clock, the line to the part, and the line that a capture may lack. */
    static List<Line> of(Line extra) {
        return List.of(CS, CLK, extra == MISO ? MOSI : DATA, extra);
    }
}
