package spibench.tools.cli.font;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.Numbers;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;
import spibench.tools.Cli;

class FontCommandsTest {
    /** GNU Unifont's U+4F60. */
    private static final String NI = "08800880088011fe110232043420502091281124122412221422102010a01040";

    @TempDir
    static Path shared;

    private static Path dump;

    @TempDir
    Path folder;

    @BeforeAll
    static void dumpTheSimulatedChip() {
        dump = shared.resolve("chip.bin");
        run("-p", "sim", "flash", "read", dump).exits(0);
    }

    private static Cli.Result run(Object... words) {
        return new Cli(shared).run(words);
    }

    private static JsonArray glyphs(Object... words) {
        return run(Stream.concat(Stream.of("font", "show", "--json"), Stream.of(words))
                        .toArray())
                .exits(0)
                .json()
                .getAsJsonArray("glyphs");
    }

    private static List<String> column(JsonArray objects, String key) {
        return objects.asList().stream()
                .map(object -> object.getAsJsonObject().get(key).toString().replace("\"", ""))
                .toList();
    }

    @Test
    void theSimulatorShowsMixedTextWithNoOptions() {
        JsonArray glyphs = glyphs("-p", "sim", "你A");
        assertThat(column(glyphs, "char")).containsExactly("你", "A");
        assertThat(column(glyphs, "font")).containsExactly("song-16", "ascii-8x16");
        JsonObject first = glyphs.get(0).getAsJsonObject();
        assertThat(first.get("bytes").getAsString()).isEqualTo(NI);
        assertThat(first.getAsJsonArray("rows").get(0).getAsString()).isEqualTo("0000f000f0000000");
        assertThat(run("-p", "sim", "font", "show", "--style", "ascii", "你")
                        .exits(0)
                        .out())
                .startsWith(" . . . .## . . .##")
                .contains("0x0D8DDE");
    }

    @Test
    void aDumpIsIdentifiedWholeOrAsItsFontArea() throws IOException {
        byte[] whole = Files.readAllBytes(dump);
        Path fonts = Files.write(folder.resolve("fonts.bin"), Arrays.copyOfRange(whole, 0x80000, whole.length));
        assertThat(glyphs("--dump", fonts, "你"))
                .isEqualTo(glyphs("--dump", dump, "你"))
                .isEqualTo(glyphs("-p", "sim", "你"));
        Path cut = Files.write(folder.resolve("cut.bin"), Arrays.copyOf(whole, Numbers.MIB));
        assertThat(run("font", "show", "--dump", cut, "你").exits(2).err()).contains("not recognised");
        assertThat(run("font", "show", "--dump", cut, "-c", "gt32l32s0140", "你")
                        .exits(2)
                        .err())
                .contains("holds 0x000000-0x0FFFFF");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "GB18030"})
    void aRenderedTextFileHasTheGlyphsDots(String charset) throws IOException {
        Path text = Files.writeString(folder.resolve("text.txt"), "A你\r\n好\r\n", Charset.forName(charset));
        Path png = folder.resolve("text.png");
        run("font", "render", "--dump", dump, "--text-file", text, "--scale", 2, "-o", png)
                .exits(0);
        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(48, 64);
        Glyph drawn = Glyph.of(16, 16, (x, y) -> 15 - (image.getRGB(16 + 2 * x, 2 * y) & 0xFF) / 17);
        assertThat(new GlyphFormat(16, 16, GlyphLayout.ROWS, false).encode(drawn))
                .isEqualTo(Bytes.hex(NI));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void chineseInUtf16NeedsNoByteOrderMark(String charset) throws IOException {
        Path text = Files.writeString(folder.resolve("text.txt"), "你好世界", Charset.forName(charset));
        assertThat(column(glyphs("--dump", dump, "--file", text), "char")).containsExactly("你", "好", "世", "界");
    }

    @Test
    void aSheetHasARowForEverySixteenSlots() throws IOException {
        Path png = folder.resolve("sheet.png");
        run("font", "render", "--dump", dump, "--font", "ascii-16x32", "-o", png)
                .exits(0);
        assertThat(ImageIO.read(png.toFile()).getHeight()).isEqualTo(8 + 6 * 34 + 8);
        run("font", "render", "--dump", dump, "--sheet", "-o", png).exits(0);
        assertThat(ImageIO.read(png.toFile()).getHeight()).isGreaterThan(32 * 24);
    }

    @ParameterizedTest
    @CsvSource({"ean13, 690123456789, 6901234567892", "code128, SN-42/a, SN-42/a"})
    void aBarcodeFromTheChipScans(String kind, String text, String scanned) throws Exception {
        Path png = folder.resolve("bars.png");
        run("-p", "sim", "font", "barcode", kind, text, "-o", png).exits(0);
        BufferedImage image = ImageIO.read(png.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        BinaryBitmap bitmap = new BinaryBitmap(
                new HybridBinarizer(new RGBLuminanceSource(image.getWidth(), image.getHeight(), pixels)));
        assertThat(new MultiFormatReader().decode(bitmap).getText()).isEqualTo(scanned);
    }

    @ParameterizedTest
    @CsvSource({
        "690123456789, ean13",
        "69012345678, code128",
        "EAN-13 690123456789, ean13",
        "--font code128 690123456789, code128",
        "690123456789 --code-set c, code128"
    })
    void theKindOfABarcodeIsNamedOrFollowsFromItsText(String words, String kind) {
        Object[] line = Stream.concat(
                        Stream.of("font", "barcode", "--standard", "--json", "-o", folder.resolve("bars.png")),
                        Stream.of(words.split(" ")))
                .toArray();
        assertThat(run(line).exits(0).json().get("kind").getAsString()).isEqualTo(kind);
    }

    @Test
    void x11AcceptsAnExportedFont() throws Exception {
        Path bdf = folder.resolve("arial.bdf");
        run("font", "export", "--dump", dump, "--font", "arial-16", "-o", bdf).exits(0);
        assertThat(Files.readString(bdf)).contains("CHARS 95", "FONT_DESCENT 2");
        assertThat(OutsideProgram.require("bdftopcf")
                        .output("-o", folder.resolve("a.pcf").toString(), bdf.toString()))
                .isEmpty();
    }

    @Test
    void aCompilerFindsTheBytesInAnExportedHeader() throws Exception {
        run("font", "export", "--dump", dump, "好*/你\\", "-o", folder.resolve("glyphs.h"))
                .exits(0);
        Path source = Files.writeString(folder.resolve("main.c"), """
                #include <stdio.h>
                #include "glyphs.h"
                int main(void) {
                    printf("%d %x ", FONT_ASCII_8X16_COUNT, (unsigned) font_song_16_codes[0]);
                    for (int i = 0; i < 32; i++) printf("%02x", font_song_16_glyphs[0][i]);
                }
                """);
        String program = folder.resolve("main").toString();
        OutsideProgram.require("gcc").output("-std=c99", "-Wall", "-Werror", "-o", program, source.toString());
        assertThat(OutsideProgram.run(new ProcessBuilder(program)).output()).isEqualTo("3 4f60 " + NI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"menu.bin", "menu.hex"})
    void aBuiltFontReadsBackFromItsFileAndFromTheUserArea(String name) {
        Path image = folder.resolve(name);
        Path map = folder.resolve("menu.map.toml");
        run(
                        "font",
                        "build",
                        exported("你好Ai"),
                        "-c",
                        "gt32l32s0140",
                        "--chars",
                        "好你i",
                        "--offset",
                        "0x1234",
                        "-o",
                        image)
                .exits(0);
        List<String> rows = column(glyphs("--dump", dump, "你i好"), "rows");
        assertThat(column(glyphs("--dump", image, "--map", map, "你i好"), "rows")).isEqualTo(rows);
        run(
                        "-p",
                        "sim",
                        "-c",
                        "gt32l32s0140",
                        "flash",
                        "write",
                        image,
                        "--offset",
                        name.endsWith("bin") ? "0x1234" : "0")
                .exits(0);
        assertThat(column(glyphs("-p", "sim", "--map", map, "你i好"), "rows")).isEqualTo(rows);
    }

    @Test
    void aFontThatDoesNotFitWritesNothing() {
        Path image = folder.resolve("big.bin");
        assertThat(run(
                                "font",
                                "build",
                                exported("你好"),
                                "-c",
                                "gt31l24m3w40",
                                "--chars",
                                "你好",
                                "--offset",
                                "0x1FFFF0",
                                "-o",
                                image)
                        .exits(2)
                        .err())
                .contains("64 bytes, which is 48 more");
        assertThat(image).doesNotExist();
    }

    @Test
    void aPlainFlashStandsInForAFontRom() {
        Path image = folder.resolve("rom.bin");
        run("font", "build", exported("你好 A"), "--like", "gt20l16s1y", "-o", image)
                .exits(0);
        run("-p", "sim", "-c", "w25q32", "flash", "write", image).exits(0);
        assertThat(column(glyphs("-p", "sim", "-c", "w25q32", "--map", "gt20l16s1y", "你A"), "rows"))
                .isEqualTo(column(glyphs("--dump", dump, "你A"), "rows"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gt32l32s0140", "gt32l24m0140", "gt30l32s4w", "gt21l16s2w", "gt31l24m3w40", "gt5hl32s3w"})
    void simulatedChipsPassTheLinkCheck(String chip) {
        Cli.Result result =
                run("-p", "sim", "-c", chip, "font", "check", "--json").exits(0);
        assertThat(column(result.json().getAsJsonArray("steps"), "outcome"))
                .startsWith("pass")
                .hasSizeGreaterThan(1);
    }

    @Test
    void oneWrongBitFailsTheLinkCheck() throws IOException {
        byte[] bytes = Files.readAllBytes(dump);
        bytes[0x081580 + 33 * 16 + 7] ^= 1;
        assertThat(run("font", "check", "--dump", Files.write(folder.resolve("bad.bin"), bytes))
                        .exits(1)
                        .out())
                .contains("damaged", "0x081790");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "show -p sim 中國 | 國 (U+570B)",
                "show -p sim --font song-17 A | Choose from: ascii-5x7",
                "show -p sim | There is no text",
                "show -c gt5hl32s3w 中 | font scan",
                "list -c w25q32 | plain flash",
                "list --map gt31l24m3w40 | No font map of the GT31L24M3W40",
                "show -p sim --via big5 中 | no BIG5 table",
                "show -p sim --font battery --slots 9 | Its slots are 0-3",
                "export -p sim -o x.ttf | does not tell the format",
                "render -p sim A -o x.jpg | does not end in .png",
                "barcode --standard 123 -o x.jpg | does not end in .png",
                "barcode ean13 -o x.png | has no text",
                "barcode qr 123 -o x.png | Choose from: ean13, code128",
                "barcode --font ean13 code128 123 -o x.png | Give the kind once",
                "barcode ean13 1234567890123 -o x.png | should be 8"
            })
    void mistakesAreExplained(String line, String message) {
        assertThat(run((Object[]) ("font " + line).split(" ")).exits(2).err()).contains(message);
    }

    @Test
    void anOutputNeverReplacesAnInput() throws IOException {
        assertThat(run("font", "render", "--dump", dump, "A", "-o", dump)
                        .exits(2)
                        .err())
                .contains("also an input");
        assertThat(Files.size(dump)).isEqualTo(4 * Numbers.MIB);
    }

    private Path exported(String text) {
        Path bdf = folder.resolve("source.bdf");
        run("font", "export", "--dump", dump, text, "-o", bdf).exits(0);
        return bdf;
    }
}
