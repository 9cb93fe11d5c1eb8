package spibench.tools.usecase.connect.standin;

import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;

/** The 44 symbols of the Code 39 barcode, with wide elements of two dots. Each is 12 dots wide. */
final class Code39 {
    /** In each ten, the bars follow {@link #WIDE_BARS}. The last four have no wide bar and three wide spaces. */
    private static final String CHARACTERS = "UVWXYZ-. *1234567890ABCDEFGHIJKLMNOPQRST%+/$";

    private static final int[] WIDE_BARS = {
        0b10001, 0b01001, 0b11000, 0b00101, 0b10100, 0b01100, 0b00011, 0b10010, 0b01010, 0b00110
    };
    private static final int WITH_WIDE_BARS = 40;

    private Code39() {}

    /** The bars fill the cell but for its last two rows. */
    static Glyph symbol(int character, GlyphFormat format) {
        int place = CHARACTERS.indexOf(character);
        int bars = place < WITH_WIDE_BARS ? WIDE_BARS[place % 10] : 0;
        int spaces = place < WITH_WIDE_BARS ? 0b1000 >> (place / 10) : 0b1111 ^ (0b1000 >> (place % 10));
        StringBuilder row = new StringBuilder();
        for (int i = 0; i < 5; i++) {
            row.append(((bars >> (4 - i)) & 1) == 1 ? "##" : "#");
            row.append(i < 4 && ((spaces >> (3 - i)) & 1) == 1 ? ".." : ".");
        }
        return Glyph.of(
                format.width(),
                format.height(),
                (x, y) -> row.charAt(x) == '#' && y < format.height() - 2 ? Glyph.INK : 0);
    }
}
