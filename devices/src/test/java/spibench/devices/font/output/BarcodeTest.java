package spibench.devices.font.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.devices.Monitor;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontSource;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.build.ChipImageBuilder;
import spibench.devices.font.output.Barcode.CodeSet;
import spibench.devices.image.Image;
import spibench.testkit.Bytes;

class BarcodeTest {
    private static final FontTable EAN13 =
            new FontTable("ean13", 0, new GlyphFormat(12, 27, GlyphLayout.ROWS, false), GlyphIndex.of(SlotOrder.EAN13));
    private static final FontTable CODE128 = new FontTable(
            "code128", 3240, new GlyphFormat(16, 20, GlyphLayout.ROWS, false), GlyphIndex.of(SlotOrder.CODE128));
    private static final FontMap MAP = new FontMap("bars", List.of(EAN13, CODE128), List.of());
    private static final Image ROM = ChipImageBuilder.build(MAP, List.of()).image();

    private static FontReader reader(Image rom) {
        return new FontReader(MAP, FontSource.of(rom, "rom"), Monitor.SILENT);
    }

    private static String scan(Glyph bars, BarcodeFormat format) throws IOException, NotFoundException {
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(Png.encode(bars, 2, Barcode.QUIET_ZONE)));
        int[] pixels = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
        BinaryBitmap bitmap =
                new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(png.getWidth(), png.getHeight(), pixels)));
        return new MultiFormatReader()
                .decode(bitmap, Map.of(DecodeHintType.POSSIBLE_FORMATS, List.of(format)))
                .getText();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
    void everyEan13PieceScans(int first) throws Exception {
        for (int digit = 0; digit < 10; digit++) {
            Barcode barcode = Barcode.ean13(first + String.valueOf(digit).repeat(11));
            assertThat(scan(barcode.draw(reader(ROM)), BarcodeFormat.EAN_13))
                    .isEqualTo(barcode.text())
                    .hasSize(13);
        }
    }

    @Test
    void ean13UsesTheDatasheetsGroupsAndARealCheckDigit() {
        assertThat(Barcode.ean13("123456789012").slots())
                .containsExactly(1, 12, 13, 24, 15, 26, 27, 38, 49, 40, 41, 42, 58);
        assertThatThrownBy(() -> Barcode.ean13("1234567890123")).hasMessageContaining("should be 8");
        assertThatThrownBy(() -> Barcode.ean13("12345")).hasMessageContaining("12 digits");
    }

    @Test
    void everyCode128SymbolScansAsDataOrAsTheCheck() throws Exception {
        Set<Integer> checks = new HashSet<>();
        for (int number = 0; number < 200; number++) {
            String text = "%04d".formatted(number);
            Barcode barcode = Barcode.code128(text, CodeSet.C);
            checks.add(barcode.slots().get(3));
            assertThat(scan(barcode.draw(reader(ROM)), BarcodeFormat.CODE_128)).isEqualTo(text);
        }
        assertThat(checks).contains(100, 101, 102);
    }

    @ParameterizedTest
    @CsvSource({"B, SN-000042 ~az", "A, A\tB", "C, 00429900"})
    void everyCodeSetScans(CodeSet set, String text) throws Exception {
        assertThat(scan(Barcode.code128(text, set).draw(), BarcodeFormat.CODE_128))
                .isEqualTo(text);
    }

    @Test
    void theCheckSymbolIs95OnlyForTheDatasheetsExample() {
        assertThat(Barcode.code128("A39z", CodeSet.B).slots()).containsExactly(104, 33, 19, 25, 90, 95, 106);
        assertThat(Barcode.code128("A39y", CodeSet.B).slots().get(5)).isEqualTo(91);
        assertThatThrownBy(() -> Barcode.code128("中", CodeSet.B)).hasMessageContaining("中 (U+4E2D)");
        assertThatThrownBy(() -> Barcode.code128("123", CodeSet.C)).hasMessageContaining("even number");
    }

    @Test
    void barsAreFoundWhereverTheyLieInTheirCells() {
        List<Image> moved = reader(ROM).slots(CODE128, 0, 107).stream()
                .map(stored -> Image.of(
                        stored.address(),
                        CODE128.format()
                                .encode(Glyph.of(
                                        16, 20, (x, y) -> stored.glyph().level(x - 3, y)))))
                .toList();
        Barcode barcode = Barcode.code128("Moved", CodeSet.B);
        assertThat(barcode.draw(reader(Image.union(moved)))).isEqualTo(barcode.draw());
    }

    @Test
    void aPieceWithoutItsBarsIsNamed() {
        assertThatThrownBy(() -> Barcode.ean13("690123456789").draw(reader(Image.of(0, Bytes.noise(8000, 1)))))
                .hasMessageContaining("Slot 6 of ean13, at 0x000144");
    }
}
