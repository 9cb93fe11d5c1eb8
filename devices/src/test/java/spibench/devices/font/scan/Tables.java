package spibench.devices.font.scan;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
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
final class Tables {
    private static final Map<Integer, Glyph> UNIFONT = unifont();

    /** The hanzi outside GB2312 whose ink a scan compares. */
    private static final String SIMPLE = "丷乛乀爫巜牜糹汄凢癶飠罒氺厃辷訁罓孒卪匸㐅䒑㣺㓁㓀㲿㐃㓅㝉㝳㐱㲼㳆㝋㣉㕕䒔㣔䇂㠪";

    private static final String DENSE = "亹亸亀爛幱牗糰毈兤癇飜繭毊匷輣觼纏孇匱匭㐤䑍㢙㔏㔒㱹㐡㔧㜶㜲㑼㲲㲱㜼㡪㔶䐹㢚䆂㠠";

    private Tables() {}

    /** The glyphs are GPL data, so the repository keeps one copy, outside the libraries. */
    private static Map<Integer, Glyph> unifont() {
        Path file = Path.of("../tools/src/main/resources/spibench/tools/usecase/connect/standin/unifont/gb2312.hex.gz");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return HexFonts.parse(new String(in.readAllBytes(), StandardCharsets.US_ASCII), "unifont", 16);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Unifont stretched over the cell. It has only GB2312, so the simple and dense rarer hanzi borrow a glyph. */
    static byte[] of(GlyphFormat format, GlyphIndex index) {
        ByteBuffer table = ByteBuffer.allocate(index.slots() * format.recordSize());
        for (int slot = 0; slot < index.slots(); slot++) {
            int character = index.characterAt(slot).orElse(' ');
            Glyph glyph = UNIFONT.getOrDefault(character, Objects.requireNonNull(UNIFONT.get(standInFor(character))));
            int width = format.proportional() ? format.width() * glyph.width() / glyph.height() : format.width();
            table.put(format.encode(Glyph.of(
                    width,
                    format.height(),
                    (x, y) -> glyph.level(x * glyph.width() / width, y * glyph.height() / format.height()))));
        }
        return table.array();
    }

    private static int standInFor(int character) {
        if (SIMPLE.indexOf(character) >= 0) {
            return '卜';
        }
        if (DENSE.indexOf(character) >= 0) {
            return '藏';
        }
        return Character.isIdeographic(character) ? '国' : ' ';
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
}
