package spibench.devices.font.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.files.Resources;
import spibench.devices.font.FontChoice;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontSource;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.Lookup;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.internal.gb.GbCodes;
import spibench.devices.image.Image;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;

/** Compiles drivers with gcc, and compares what they read from an image of noise with what the Java reader does. */
class CDriverTest {
    private static final String WARNINGS = "-std=c99 -pedantic -Wall -Wextra -Wconversion -Wshadow -Werror";
    private static final String MISSING = "result 1, 0 wide";
    private static final String END = "result 4, 0 wide";
    private static final String ABSENT = "\0\n\u007Fé€國丂㐀￥─█\u3000\uFFFD😀";
    private static final String ODD_FONTS = """
            name = "*/ 奇 ??/"
            font = [
              { name = "ok", address = 0x000000, index = "gbk-190", width = 12, height = 12, layout = "transposed" },
              { name = "繁", address = 0x100000, index = "hzk", traditional = true, width = 12, height = 12, layout = "packed" },
              { name = "简", address = 0x140000, index = "gb2312-no-gap", width = 11, height = 12, layout = "columns" },
              { name = "bmp", address = 0x200000, index = "unicode", ranges = ["0000-FFFF"], width = 8, height = 4 },
              { name = "emoji", address = 0x280000, index = "unicode", ranges = ["1F600-1F64F", "20AC@90"], width = 9, height = 12, layout = "gray" },
              { name = "list */", address = 0x290000, index = "list", characters = "温度7\\u0000 ¥😀", width = 5, height = 12, layout = "gray-tight", proportional = true, bytes = 50 },
              { name = "latin", address = 0x2A0000, index = "ascii", first = 0, slots = 256, code_page = "cp1252", width = 6, height = 12 },
            ]
            """;

    @TempDir
    Path folder;

    private final List<String> requests = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();

    static Stream<String> builtInMaps() {
        return ChipCatalog.standard().fontRoms().stream()
                .map(Chip::name)
                .filter(name -> FontMap.shipped(name).isPresent());
    }

    @ParameterizedTest
    @MethodSource("builtInMaps")
    void everyCharacterOfEveryTableIsTheJavaReaders(String chip) throws Exception {
        compareAll(FontMap.shipped(chip).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{ kind = 'unicode-pairs', address = 0x300000, entries = 21800 }",
                "{ kind = 'unicode-little-endian', address = 0x300000, ranges = ['0000-FFFF'] }"
            })
    void soAreTheOtherOrdersLayoutsAndCodeTables(String codeTable) throws Exception {
        compareAll(FontMap.parse(ODD_FONTS + "code_table = [" + codeTable + "]", "odd"));
    }

    @Test
    void textIsReadAsUtf8AndFailuresAreToldApart() throws Exception {
        FontMap map = FontMap.shipped("gt30l32s4w").orElseThrow();
        byte[] image = Bytes.noise(0x1E0000, 3);
        Map<Integer, StoredGlyph> glyphs = reader(map, image).glyphs("A啊·", FontChoice.usual(map));
        String letter = describe(glyphs.get((int) 'A'));
        String bad = "result 3, 0 wide";
        String usual = " " + map.fonts().size() + " ";
        expect("t" + usual + "41E5958A", letter, describe(glyphs.get((int) '啊')), END);
        expect("t" + usual + "C2B70000", describe(glyphs.get((int) '·')), END);
        expect("t" + usual + "F09F9880", MISSING, END);
        expect("t" + usual + "E5954100", bad, letter, END);
        expect("t" + usual + "E5000000", bad, END);
        expect("t" + usual + "E0818100", bad, END);
        expect("t" + usual + "EDA08000", bad, END);
        expect("t" + usual + "F4908080", bad, END);
        expect("g" + usual + "41", letter);
        expect("g" + usual + "B07F", MISSING);
        expect("c 200 41", MISSING);
        expect("s " + map.fonts().indexOf(map.font("special-8x16")) + " 0", "result 2, 0 wide");
        run(map, image);
    }

    @Test
    void onlyTheFontsAskedForAreInIt() {
        FontMap map = FontMap.shipped("gt32l32s0140").orElseThrow();
        CDriver driver = CDriver.of(map, List.of(map.font("arial-16")), "Menu");
        assertThat(driver.files().keySet()).containsExactly("Menu.c", "Menu.h");
        assertThat(driver.header())
                .contains("MENU_ARIAL_16", "Menu_get(", "MENU_LARGEST_RECORD 34")
                .doesNotContain("SONG", "font_", "get_gb");
        assertThat(driver.source()).doesNotContain("CODE_TABLE", "malloc");
        assertThatThrownBy(() -> CDriver.of(map, map.fonts(), "../x")).hasMessageContaining("cannot name a C driver");
    }

    /** The sizes are those of docs/font-code.md, with a little room for another compiler. */
    @ParameterizedTest
    @CsvSource({
        "gt32l32s0140, ascii-8x16, 1200",
        "gt32l32s0140, song-16 ascii-8x16, 2500",
        "gt32l32s0140, '', 4200",
        "gt32l32m0180, song-16 ascii-8x16, 4100",
        "gt30l32s4w, song-16 ascii-8x16, 21300"
    })
    void itFitsASmallCortexM0AndNeedsNoRamAndNoLibrary(String chip, String names, int flash) throws Exception {
        FontMap map = FontMap.shipped(chip).orElseThrow();
        write(CDriver.of(
                map,
                names.isEmpty()
                        ? map.fonts()
                        : Stream.of(names.split(" ")).map(map::font).toList(),
                "font"));
        call(
                "arm-none-eabi-gcc",
                WARNINGS + " -mcpu=cortex-m0 -mthumb -Os -ffreestanding -nostdlib -Wl,-e,font_next -o font.elf font.c");
        String[] sizes = call("arm-none-eabi-size", "font.elf")
                .lines()
                .toList()
                .get(1)
                .strip()
                .split("\\s+");
        System.out.println(chip + " " + names + ": " + sizes[0] + " bytes of flash");
        assertThat(Integer.parseInt(sizes[0])).isLessThanOrEqualTo(flash);
        assertThat(List.of(sizes[1], sizes[2])).containsOnly("0");
    }

    private void compareAll(FontMap map) throws Exception {
        byte[] image = image(map);
        FontReader reader = reader(map, image);
        List<FontChoice> choices = DriverData.choices(map);
        for (int id = 0; id < choices.size(); id++) {
            FontChoice choice = choices.get(id);
            GlyphIndex index = choice.fonts().get(0).index();
            // The default repeats another choice's main font.
            int slots = id < map.fonts().size() ? index.slots() : 0;
            int[] characters = IntStream.concat(
                            IntStream.range(0, slots).flatMap(slot -> index.characterAt(slot).stream()),
                            (ABSENT + "A7国啊温").codePoints())
                    .toArray();
            Map<Integer, StoredGlyph> glyphs = reader.glyphs(new String(characters, 0, characters.length), choice);
            assertThat(glyphs.size()).isGreaterThan((characters.length - 20) / 2);
            for (int character : characters) {
                StoredGlyph glyph = glyphs.get(character);
                expect("c " + id + " " + Integer.toHexString(character), describe(glyph));
                if (index.isByGbCode()
                        && !index.isTraditional()
                        && index.slotOf(character).isPresent()) {
                    expect(
                            "g " + id + " " + Integer.toHexString(GbCodes.of(character)),
                            expected.get(expected.size() - 1));
                }
            }
            for (StoredGlyph glyph : reader.slots(choice.fonts().get(0), 0, 128)) {
                expect("s " + id + " " + Integer.toHexString(glyph.slot()), describe(glyph));
            }
            expect("s " + id + " " + Integer.toHexString(index.slots()), MISSING);
        }
        run(map, image);
    }

    /** Noise with possible widths, and with some records blank, erased, too wide or of no width. */
    private static byte[] image(FontMap map) {
        ByteBuffer image = ByteBuffer.wrap(Bytes.noise(map.area().end(), 5));
        Random random = new Random(7);
        for (FontTable font : map.fonts()) {
            for (int slot = 0; slot < font.index().slots(); slot++) {
                Range record = font.record(slot);
                int fault = slot == 0 ? 0 : random.nextInt(40);
                if (fault < 2) {
                    Arrays.fill(image.array(), record.start(), record.end(), (byte) -fault);
                } else if (font.format().proportional()) {
                    image.putShort(record.start(), (short)
                            random.nextInt(2 * font.format().width() + 3));
                }
            }
        }
        map.codeTables().forEach(table -> image.put(table.address(), table.standardContents()));
        // As in a table made for GBK, which lacks what GB18030 added.
        map.codeTable(Lookup.UNICODE)
                .ifPresent(table -> "€䶮㑇"
                        .chars()
                        .forEach(character ->
                                table.entryOf(character).ifPresent(entry -> image.putShort(entry.start(), (short) 0))));
        return image.array();
    }

    private static FontReader reader(FontMap map, byte[] image) {
        return new FontReader(map, FontSource.of(Image.of(0, image), "image"), Monitor.SILENT);
    }

    private static String describe(@Nullable StoredGlyph stored) {
        if (stored == null) {
            return MISSING;
        }
        Glyph glyph = stored.glyph();
        int hash = 0;
        for (int y = 0; y <= glyph.height(); y++) {
            for (int x = 0; x <= glyph.width(); x++) {
                hash = 31 * hash + glyph.level(x, y);
            }
        }
        return stored.address() + " " + glyph.width() + " " + glyph.height() + " " + stored.advance() + " " + hash;
    }

    private void expect(String request, String... lines) {
        requests.add(request);
        expected.addAll(List.of(lines));
    }

    private void run(FontMap map, byte[] image) throws Exception {
        CDriver driver = CDriver.of(map, map.fonts(), "font");
        write(driver);
        Files.write(folder.resolve("harness.c"), Resources.bytes(CDriverTest.class, "harness.c"));
        Files.write(folder.resolve("image.bin"), image);
        Files.write(folder.resolve("requests.txt"), requests);
        call(
                "gcc",
                WARNINGS + " -O1 -fsanitize=undefined -fsanitize-undefined-trap-on-error -o harness font.c harness.c"
                        + (driver.header().contains("font_get_gb") ? " -DGB" : ""));
        OutsideProgram.Outcome outcome =
                OutsideProgram.run(new ProcessBuilder(folder.resolve("harness").toString(), "image.bin", "requests.txt")
                        .directory(folder.toFile()));
        List<String> lines = outcome.output().lines().toList();
        assertThat(outcome.status()).isZero();
        assertThat(lines.size()).isEqualTo(expected.size());
        assertThat(IntStream.range(0, lines.size())
                        .filter(i -> !lines.get(i).equals(expected.get(i)))
                        .limit(5)
                        .mapToObj(i -> "line " + i + ": " + lines.get(i) + " for " + expected.get(i)))
                .isEmpty();
    }

    private void write(CDriver driver) throws IOException {
        for (Map.Entry<String, String> file : driver.files().entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue(), StandardCharsets.US_ASCII);
        }
    }

    private String call(String program, String arguments) throws Exception {
        OutsideProgram.Outcome outcome = OutsideProgram.run(
                OutsideProgram.require(program).command(arguments.split(" ")).directory(folder.toFile()));
        assertThat(outcome.status()).as(outcome.output()).isZero();
        return outcome.output();
    }
}
