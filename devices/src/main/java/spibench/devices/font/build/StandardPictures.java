package spibench.devices.font.build;

import java.util.List;
import java.util.stream.IntStream;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.output.Barcode;

/** Draws the tables that no typeface has: barcodes, and the antenna and battery icons. */
final class StandardPictures {
    private static final int ICON = 12;

    private StandardPictures() {}

    /** The pictures by slot; none for a table that is unknown. */
    static List<Glyph> of(FontTable font) {
        if (font.index().order() != SlotOrder.NUMBERED) {
            return Barcode.pieces(font.index().order(), font.format().height());
        }
        return switch (font.name()) {
            case "antenna" ->
                IntStream.range(0, 5)
                        .mapToObj(bars -> Glyph.of(ICON, ICON, (x, y) -> antenna(bars, x, y) ? Glyph.INK : 0))
                        .toList();
            case "battery" ->
                IntStream.range(0, 4)
                        .mapToObj(cells -> Glyph.of(ICON, ICON, (x, y) -> battery(cells, x, y) ? Glyph.INK : 0))
                        .toList();
            default -> List.of();
        };
    }

    private static boolean antenna(int bars, int x, int y) {
        boolean mast = x == 2 || (y == 0 && x <= 4) || (y == 1 && (x == 1 || x == 3));
        int bar = x / 2 - 1;
        return mast || (x % 2 == 0 && bar >= 1 && bar <= bars && y >= ICON - 1 - 2 * bar);
    }

    private static boolean battery(int cells, int x, int y) {
        if (x == ICON - 1) {
            return y >= 4 && y <= 7;
        }
        boolean outline = x == 0 || x == ICON - 2 || y == 2 || y == 9;
        boolean charge = y >= 4 && y <= 7 && x >= 2 && x <= 1 + 7 * cells / 3;
        return y >= 2 && y <= 9 && (outline || charge);
    }
}
