package spibench.devices.vfd;

import java.util.OptionalInt;

/** What one cell shows: its dots, and its character code if the ROM or a custom glyph gives it one. */
record Symbol(Dots dots, OptionalInt code) {
    static final Symbol SPACE = new Symbol(Dots.BLANK, OptionalInt.of(' '));

    /** Dots that need a free CGRAM slot. */
    static Symbol drawn(Dots dots) {
        return new Symbol(dots, OptionalInt.empty());
    }
}
