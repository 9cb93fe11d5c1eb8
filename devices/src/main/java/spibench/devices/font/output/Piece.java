package spibench.devices.font.output;

import java.util.Map;
import java.util.Objects;
import spibench.devices.font.Glyph;

/**
 * What one slot of a barcode table stands for.
 *
 * @param modules a character for each module: {@code 1} for a bar, {@code 0} for a space
 * @param caption the character printed below the bars, or a space
 * @param captionLeft the module at which the caption starts
 */
record Piece(String modules, char caption, int captionLeft) {
    /** A guard bar, which is longer than the rest. */
    static final char GUARD = '2';

    boolean isBar(int module) {
        return module >= 0 && module < modules.length() && modules.charAt(module) != '0';
    }

    /** The piece as in the figures of the GT32L32M0180 datasheet: bars from the top, a 5x7 caption below them. */
    Glyph draw(int height, Map<Integer, Glyph> letters) {
        Glyph letter = Objects.requireNonNull(letters.get((int) caption));
        int captionTop = height - letter.height();
        return Glyph.of(modules.length(), height, (x, y) -> {
            int barHeight = captionTop + (modules.charAt(x) == GUARD ? 3 : -1);
            return isBar(x) && y < barHeight ? Glyph.INK : letter.level(x - captionLeft, y - captionTop);
        });
    }
}
