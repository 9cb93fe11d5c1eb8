package spibench.tools.cli.font;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import spibench.devices.font.Glyph;
import spibench.tools.cli.Terminal;

/** Draws pictures with characters. */
public enum DotArt {
    /** Two dots in a character, one above the other. Gray is reduced to on and off. */
    BLOCKS,
    /** A dot in two characters, in shades, for any console. */
    ASCII;

    private static final String HALVES = " ▀▄█";
    private static final String SHADES = ".,:-=+*#";

    /** Blocks where they are sure to be one column wide, which they are not in a GBK console. */
    public static DotArt suiting(boolean gray) {
        return !gray && Terminal.processCharset().equals(StandardCharsets.UTF_8) ? BLOCKS : ASCII;
    }

    public int columnsPerDot() {
        return this == BLOCKS ? 1 : 2;
    }

    public List<String> lines(Glyph picture) {
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < picture.height(); y += this == BLOCKS ? 2 : 1) {
            StringBuilder line = new StringBuilder();
            for (int x = 0; x < picture.width(); x++) {
                if (this == BLOCKS) {
                    line.append(HALVES.charAt((picture.isInked(x, y) ? 1 : 0) + (picture.isInked(x, y + 1) ? 2 : 0)));
                } else {
                    char shade = SHADES.charAt(picture.level(x, y) / 2);
                    line.append(picture.level(x, y) == 0 ? ' ' : shade).append(shade);
                }
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
