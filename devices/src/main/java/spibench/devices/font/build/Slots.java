package spibench.devices.font.build;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphIndex;
import spibench.devices.image.Image;

/** What the builders do with a table's slots. */
final class Slots {
    private Slots() {}

    /** The characters of an index, in the order of their slots. */
    static Stream<Integer> characters(GlyphIndex index) {
        return IntStream.range(0, index.slots())
                .mapToObj(index::characterAt)
                .filter(OptionalInt::isPresent)
                .map(OptionalInt::getAsInt);
    }

    /** The table's bytes, with these glyphs by slot and zeros in the other slots. */
    static Image encode(FontTable font, Map<Integer, Glyph> glyphs) {
        ByteBuffer records = ByteBuffer.allocate(font.range().length());
        glyphs.forEach((slot, glyph) -> records.put(
                font.record(slot).start() - font.address(), font.format().encode(glyph)));
        Image whole = Image.of(font.address(), records.array());
        return Image.union(font.ranges().stream().map(whole::within).toList());
    }
}
