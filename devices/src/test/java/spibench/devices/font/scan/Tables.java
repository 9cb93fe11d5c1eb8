package spibench.devices.font.scan;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.build.StandInFonts;
import spibench.devices.font.internal.HexFonts;
import spibench.devices.internal.Resources;
import spibench.testkit.Bytes;

/** Tables of GNU Unifont's glyphs, in any format, and dumps made of them. */
final class Tables {
    private static final Map<Integer, Glyph> UNIFONT = unifont();

    private Tables() {}

    /** Unifont stretched over the cell. It has only GB2312, so the simple and dense rarer hanzi borrow a glyph. */
    static byte[] of(GlyphFormat format, GlyphIndex index) {
        Map<Integer, Integer> borrowed = new HashMap<>();
        for (HanziBlock block : List.of(HanziBlock.GBK, HanziBlock.EXTENSION_A)) {
            block.light().chars().forEach(c -> borrowed.put(c, (int) '卜'));
            block.heavy().chars().forEach(c -> borrowed.put(c, (int) '藏'));
        }
        ByteBuffer table = ByteBuffer.allocate(index.slots() * format.recordSize());
        for (int slot = 0; slot < index.slots(); slot++) {
            int character = index.characterAt(slot).orElse(' ');
            int standIn = borrowed.getOrDefault(character, (int) (Character.isIdeographic(character) ? '国' : ' '));
            Glyph glyph = UNIFONT.getOrDefault(character, Objects.requireNonNull(UNIFONT.get(standIn)));
            int width = format.proportional() ? format.width() * glyph.width() / glyph.height() : format.width();
            table.put(format.encode(Glyph.of(
                    width,
                    format.height(),
                    (x, y) -> glyph.level(x * glyph.width() / width, y * glyph.height() / format.height()))));
        }
        return table.array();
    }

    static byte[] ascii(int width, int height, GlyphLayout layout) {
        return of(new GlyphFormat(width, height, layout, false), GlyphIndex.of(SlotOrder.ASCII));
    }

    static byte[] hanzi16(GlyphIndex index) {
        return of(new GlyphFormat(16, 16, GlyphLayout.ROWS, false), index);
    }

    static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream dump = new ByteArrayOutputStream();
        Stream.of(parts).forEach(dump::writeBytes);
        return dump.toByteArray();
    }

    /** The table at the odd address 1001, with noise on both sides. */
    static byte[] amidNoise(byte[] table) {
        return joined(Bytes.noise(1001, 1), table, Bytes.noise(5000, 2));
    }

    private static Map<Integer, Glyph> unifont() {
        byte[] packed = Resources.bytes(StandInFonts.class, "unifont/gb2312.hex.gz");
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return HexFonts.parse(new String(in.readAllBytes(), StandardCharsets.US_ASCII), "unifont", 16);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
