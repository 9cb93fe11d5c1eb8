package spibench.devices.font.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.HexFonts;
import spibench.devices.font.SlotOrder;
import spibench.testkit.Bytes;

/** Tables of GNU Unifont's glyphs, in any format, and dumps made of them. */
public final class Tables {
    /** The glyphs are GPL data, so the repository keeps one copy, outside the libraries. */
    private static final Path FOLDER =
            Path.of("../tools/src/main/resources/spibench/tools/usecase/connect/standin/unifont");

    /** ASCII, the Western code pages and GB18030, by code point. */
    public static final Map<Integer, Glyph> UNIFONT = unifont();

    private Tables() {}

    private static Map<Integer, Glyph> unifont() {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        for (String name : List.of("gb2312.hex.gz", "gb18030.hex.gz")) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(FOLDER.resolve(name)))) {
                glyphs.putAll(HexFonts.parse(new String(in.readAllBytes(), StandardCharsets.US_ASCII), name, 16));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return Map.copyOf(glyphs);
    }

    /** Unifont stretched over the cell. A slot for which it has no glyph is blank. */
    static byte[] of(GlyphFormat format, GlyphIndex index) {
        return of(format, index, character -> stretched(character, format));
    }

    static byte[] of(GlyphFormat format, GlyphIndex index, IntFunction<Glyph> glyphs) {
        ByteBuffer table = ByteBuffer.allocate(index.slots() * format.recordSize());
        for (int slot = 0; slot < index.slots(); slot++) {
            table.put(format.encode(glyphs.apply(index.characterAt(slot).orElse(' '))));
        }
        return table.array();
    }

    static Glyph stretched(int character, GlyphFormat format) {
        Glyph glyph = Objects.requireNonNull(UNIFONT.getOrDefault(character, UNIFONT.get((int) ' ')));
        int width = format.proportional()
                ? Math.min(format.width(), format.height() * glyph.width() / glyph.height())
                : format.width();
        return Glyph.of(
                width,
                format.height(),
                (x, y) -> glyph.level(x * glyph.width() / width, y * glyph.height() / format.height()));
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

    static FoundFont onlyFont(byte[] dump) {
        List<FoundFont> fonts = FontScan.of(dump).fonts();
        assertThat(fonts).extracting(FoundFont::table).hasSize(1);
        return fonts.get(0);
    }
}
