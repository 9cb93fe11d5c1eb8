package spibench.decode.memory;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;
import spibench.devices.image.Image;

/** Guesses a glyph's format from the length of its read. In the right format, a dot is most like its neighbours. */
final class GlyphShapes {
    private static final int GLYPHS_TO_JUDGE_BY = 50;
    private static final List<Integer> HEIGHTS = List.of(8, 12, 16, 20, 24, 28, 32, 40, 48, 64);
    private static final int PACKED_WIDTH = 12;
    private static final int LOWEST_GRAY = 12;

    /** Square and half-width cells in each layout, and then the same after two bytes of width. */
    private static final List<GlyphFormat> USUAL = Stream.of(false, true)
            .flatMap(proportional -> Stream.of(GlyphLayout.values())
                    .flatMap(layout -> HEIGHTS.stream()
                            .flatMap(height -> Stream.of(height, height / 2)
                                    .filter(width ->
                                            width > 4 && (layout != GlyphLayout.PACKED || width == PACKED_WIDTH))
                                    .map(width -> new GlyphFormat(width, height, layout, proportional)))))
            .filter(format -> format.layout().bitsPerDot() == 1 || format.height() >= LOWEST_GRAY)
            .toList();

    private final Image image;
    private final List<Fetch> fetches;
    private final Map<Integer, Optional<GlyphFormat>> byLength = new HashMap<>();

    GlyphShapes(Image image, List<Fetch> fetches) {
        this.image = image;
        this.fetches = fetches;
    }

    Optional<GlyphFormat> formatOf(int length) {
        return byLength.computeIfAbsent(length, this::guess);
    }

    private Optional<GlyphFormat> guess(int length) {
        List<GlyphFormat> fitting =
                USUAL.stream().filter(format -> format.recordSize() == length).toList();
        List<byte[]> records = fetches.stream()
                .map(Fetch::range)
                .filter(range -> range.length() == length)
                .limit(fitting.isEmpty() ? 0 : GLYPHS_TO_JUDGE_BY)
                .map(image::bytes)
                .toList();
        return fitting.stream()
                .max(Comparator.comparingDouble(format -> records.stream()
                        .mapToDouble(record -> worth(format, record))
                        .sum()));
    }

    /** A wrong format can be smooth in one direction, so the other one counts most. One that leaves out ink is wrong too. */
    private static double worth(GlyphFormat format, byte[] record) {
        Glyph glyph = format.decode(record, 0);
        double lost = 1 - ones(format.encode(glyph)) / Math.max(1.0, ones(record));
        double across = likeness(glyph, 1, 0);
        double down = likeness(glyph, 0, 1);
        return Math.min(across, down) + Math.max(across, down) / 3 - 4 * Math.max(0, lost);
    }

    /** The correlation of each dot with the one at this step from it. */
    private static double likeness(Glyph glyph, int right, int down) {
        double sum = 0;
        double squares = 0;
        double products = 0;
        for (int y = 0; y < glyph.height(); y++) {
            for (int x = 0; x < glyph.width(); x++) {
                int level = glyph.level(x, y);
                sum += level;
                squares += level * level;
                products += level * glyph.level(x + right, y + down);
            }
        }
        double chance = sum * sum / Math.max(1, glyph.width() * glyph.height());
        return squares > chance ? (products - chance) / (squares - chance) : 0;
    }

    private static int ones(byte[] bytes) {
        int ones = 0;
        for (byte value : bytes) {
            ones += Integer.bitCount(value & 0xFF);
        }
        return ones;
    }
}
