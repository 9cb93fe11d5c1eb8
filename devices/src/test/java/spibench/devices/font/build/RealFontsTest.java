package spibench.devices.font.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.font.FontChoice;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontSource;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.output.ExportFormat;
import spibench.testkit.OutsideProgram;

/** Builds from the fonts that Debian ships. */
class RealFontsTest {
    private static final Range ROOM = new Range(0, 16 * Numbers.MIB);
    private static final String HANZI_OUTLINES = "truetype/wqy/wqy-zenhei.ttc";
    private static final String LATIN_OUTLINES = "truetype/dejavu/DejaVuSans.ttf";
    private static final String HANZI_BITMAPS = "X11/misc/wenquanyi_11pt.pcf";
    private static final String LATIN_BITMAPS = "X11/misc/8x13.pcf.gz";
    private static final Map<String, Typeface> OPENED = new HashMap<>();

    @TempDir
    Path folder;

    private static Path installed(String name) {
        Path file = Path.of("/usr/share/fonts", name);
        OutsideProgram.requireThat(Files.exists(file), file + " is not installed");
        return file;
    }

    private static Typeface typeface(String name) {
        return OPENED.computeIfAbsent(name, key -> Typeface.read(installed(key)));
    }

    private static UserFontBuilder from(String name) {
        return new UserFontBuilder(typeface(name), "user");
    }

    private static List<Glyph> glyphs(BuiltImage built, String text) {
        FontMap map = FontMap.parse(built.map().toToml(), "map");
        return new FontReader(map, FontSource.of(built.image(), "image"), Monitor.SILENT)
                .lines(text, FontChoice.usual(map)).get(0).stream()
                        .map(StoredGlyph::glyph)
                        .toList();
    }

    private static int foot(Glyph glyph) {
        return new Shape(glyph, 0, 0, 0).ink().orElseThrow().below();
    }

    @ParameterizedTest
    @ValueSource(strings = {HANZI_OUTLINES, HANZI_BITMAPS})
    void aGlyphDoesNotDependOnTheRestOfTheList(String font) {
        List<Glyph> together = glyphs(from(font).characters("国Agjl5").build(ROOM), "国g5");
        assertThat("国g5"
                        .chars()
                        .mapToObj(Character::toString)
                        .map(one -> glyphs(from(font).characters(one).build(ROOM), one)
                                .get(0)))
                .containsExactlyElementsOf(together);
        assertThat(new Shape(together.get(0), 0, 0, 0).ink().orElseThrow().height())
                .isGreaterThanOrEqualTo(13);
    }

    @ParameterizedTest
    @CsvSource({HANZI_OUTLINES + ", 16", HANZI_OUTLINES + ", 24", LATIN_OUTLINES + ", 16", LATIN_BITMAPS + ", 16"})
    void asciiAndChineseTablesShareOneBaseline(String first, int height) {
        GlyphIndex symbols = GlyphIndex.of(SlotOrder.GB2312, 282);
        BuiltImage user = from(first)
                .fallback(typeface(HANZI_OUTLINES))
                .wholeSet(SlotOrder.ASCII)
                .wholeSet("symbols", symbols)
                .height(height)
                .build(ROOM);
        BuiltImage like = ChipImageBuilder.build(user.map(), List.of(typeface(first), typeface(HANZI_OUTLINES)));
        for (BuiltImage built : List.of(user, like)) {
            List<Integer> feet =
                    glyphs(built, "H25℃Ｈ").stream().map(RealFontsTest::foot).toList();
            // A round letter may overshoot the baseline by a dot.
            assertThat(feet).allSatisfy(foot -> assertThat(foot - feet.get(0)).isBetween(0, 1));
        }
    }

    @Test
    void aStrayGlyphIsNamedAndCanBeCropped() {
        String font = "X11/misc/wenquanyi_13px.pcf";
        BuiltImage grown = from(font).wholeSet(SlotOrder.GB2312).build(ROOM);
        assertThat(grown.tables().get(0).adjustments())
                .singleElement()
                .asString()
                .startsWith("18 dots high in place of 15, to hold 锕 (U+9515)");
        assertThatThrownBy(
                        () -> from(font).wholeSet(SlotOrder.GB2312).height(15).build(ROOM))
                .hasMessageContainingAll("more than 15 dots high: 锕 (U+9515).", "cropping");
        BuiltImage cropped = from(font).characters("中国锕").crop(true).build(ROOM);
        assertThat(cropped.tables().get(0).adjustments())
                .extracting(Object::toString)
                .containsExactly("moved 中 (U+4E2D) into the cell", "cropped 锕 (U+9515)");
        assertThat(glyphs(cropped, "国"))
                .isEqualTo(glyphs(from(font).characters("国").build(ROOM), "国"));
        assertThat(glyphs(cropped, "国").get(0).height()).isEqualTo(15);
    }

    @Test
    void aFontsBytesGiveTheGlyphsOfItsFile() throws IOException {
        byte[] outlines = Files.readAllBytes(installed(LATIN_OUTLINES));
        BuiltImage built = new UserFontBuilder(Typeface.parse(outlines, "upload.ttf", "", outlines.length), "user")
                .characters("Ag")
                .build(ROOM);
        assertThat(glyphs(built, "Ag"))
                .isEqualTo(glyphs(from(LATIN_OUTLINES).characters("Ag").build(ROOM), "Ag"));
        byte[] packed = Files.readAllBytes(installed(LATIN_BITMAPS));
        assertThatThrownBy(() -> Typeface.parse(packed, "big.pcf.gz", "", packed.length))
                .hasMessageContaining("big.pcf.gz unpacks to more than");
    }

    @Test
    void aThinStrokeIsNotLost() {
        Glyph box = glyphs(from(HANZI_OUTLINES).characters("国").height(12).build(ROOM), "国")
                .get(0);
        assertThat(box.rows().stream()
                        .filter(row -> row.contains("f"))
                        .findFirst()
                        .orElseThrow())
                .contains("f".repeat(8));
    }

    @Test
    void aCharacterWithAnEmptyOutlineComesFromTheNextFont() {
        BuiltImage built = from("truetype/wqy/wqy-microhei.ttc")
                .fallback(typeface(LATIN_OUTLINES))
                .characters("℃")
                .build(ROOM);
        assertThat(glyphs(built, "℃").get(0).isBlank()).isFalse();
    }

    @Test
    void aFixedWidthGivesHanziTwoCells() {
        BuiltImage built = from(LATIN_OUTLINES)
                .fallback(typeface(HANZI_OUTLINES))
                .characters("iW国℃")
                .height(16)
                .width(8)
                .build(ROOM);
        assertThat(built.map().fonts())
                .extracting(font -> font.format().recordSize())
                .containsExactly(16, 32);
        assertThat(glyphs(built, "iW国℃")).extracting(Glyph::width).containsExactly(8, 8, 16, 16);
        assertThatThrownBy(() -> from(LATIN_BITMAPS).characters("iW").width(6).build(ROOM))
                .hasMessageContaining("do not fit in 6x13 dots: W (U+0057).");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-p1 -u1 -m -M", "-p2 -u2 -l -L", "-p4 -u4 -m -L", "-p4 -u2 -l -M"})
    void everyFormOfPcfGivesTheGlyphsOfItsBdf(String form) throws Exception {
        String text = "国Agj i€";
        BuiltImage original = from(HANZI_OUTLINES).characters(text).height(20).build(ROOM);
        FontTable font = original.map().fonts().get(0);
        List<StoredGlyph> all = new FontReader(original.map(), FontSource.of(original.image(), "image"), Monitor.SILENT)
                .slots(font, 0, 100);
        Path bdf = Files.writeString(folder.resolve("font.bdf"), ExportFormat.BDF.write("font", all));
        Path pcf = folder.resolve("font.pcf");
        OutsideProgram.require("bdftopcf")
                .output(Stream.concat(Stream.of(form.split(" ")), Stream.of("-o", pcf.toString(), bdf.toString()))
                        .toArray(String[]::new));
        assertThat(glyphs(
                        new UserFontBuilder(Typeface.read(pcf), "user")
                                .characters(text)
                                .build(ROOM),
                        text))
                .isEqualTo(glyphs(original, text));
    }

    @Test
    void aDamagedPcfIsRefusedOrRead() throws IOException {
        byte[] whole;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(installed("X11/misc/5x7-ISO8859-1.pcf.gz")))) {
            whole = in.readAllBytes();
        }
        assertThatThrownBy(() -> Typeface.parse(Arrays.copyOf(whole, whole.length / 2), "half.pcf", "", whole.length))
                .hasMessageContaining("half.pcf is a damaged PCF font");
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(1200)] = (byte) random.nextInt();
            try {
                new UserFontBuilder(Typeface.parse(damaged, "font.pcf", "", whole.length), "user")
                        .characters("Ag")
                        .build(ROOM);
            } catch (SpibenchException clear) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 299);
    }
}
