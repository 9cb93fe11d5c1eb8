package spibench.devices.font.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.font.FontChoice;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontSource;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.internal.Bitmaps;
import spibench.devices.font.output.ExportFormat;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;

class FontBuildTest {
    private static final Range ROOM = new Range(0x180000, 512 * Numbers.KIB);
    private static final String BDF = """
            STARTFONT 2.1
            COMMENT © nobody
            FONTBOUNDINGBOX 5 5 0 -1
            STARTPROPERTIES 4
            FONT_ASCENT 4
            FONT_DESCENT 1
            CHARSET_REGISTRY "ISO10646"
            CHARSET_ENCODING "1"
            ENDPROPERTIES
            CHARS 3
            STARTCHAR j
            ENCODING 106
            DWIDTH 3 0
            BBX 2 3 1 -1
            BITMAP
            40
            40
            80
            ENDCHAR
            STARTCHAR space
            ENCODING 32
            DWIDTH 2 0
            BBX 0 0 0 0
            BITMAP
            ENDCHAR
            STARTCHAR zhong
            ENCODING 20013
            DWIDTH 6 0
            BBX 5 4 0 0
            BITMAP
            20
            F8
            f8
            20
            ENDCHAR
            ENDFONT
            """;
    private static final List<String> J = List.of("000", "000", "00f", "00f", "0f0");
    private static final List<String> ZHONG = List.of("00f000", "fffff0", "fffff0", "00f000", "000000");

    @TempDir
    Path folder;

    private Typeface typeface(String text, Charset charset) throws IOException {
        return Typeface.read(Files.writeString(folder.resolve("font.bdf"), text, charset));
    }

    private UserFontBuilder builder(String text) throws IOException {
        return new UserFontBuilder(typeface(text, StandardCharsets.UTF_8), "mine");
    }

    private static List<StoredGlyph> readBack(BuiltImage built, String text) {
        FontMap map = FontMap.parse(built.map().toToml(), "map");
        return new FontReader(map, FontSource.of(built.image(), "image"), Monitor.SILENT)
                .lines(text, FontChoice.usual(map))
                .get(0);
    }

    private static List<List<String>> rows(List<StoredGlyph> glyphs) {
        return glyphs.stream().map(stored -> stored.glyph().rows()).toList();
    }

    @Test
    void aGlyphThatItsTypefaceLeavesBlankReadsBackUnlessItIsADigit() {
        Glyph blank = Glyph.of(2, 1, (x, y) -> 0);
        Typeface typeface = Typeface.of("blanks", Map.of((int) 'ĝ', blank, (int) '7', blank));
        BuiltImage built =
                new UserFontBuilder(typeface, "mine").characters("ĝ7").build(ROOM);
        assertThat(rows(readBack(built, "ĝ"))).containsExactly(List.of("00"));
        assertThatThrownBy(() -> readBack(built, "7")).hasMessageContaining("its slot is blank");
    }

    @ParameterizedTest
    @EnumSource(
            value = GlyphLayout.class,
            names = {"ROWS", "COLUMNS", "GRAY"})
    void aListReadsBackDotForDot(GlyphLayout layout) throws IOException {
        BuiltImage built = builder(BDF).characters("中 j\n中").layout(layout).build(ROOM);
        assertThat(rows(readBack(built, "j中"))).containsExactly(J, ZHONG);
        assertThat(built.image().span())
                .isEqualTo(new Range(
                        ROOM.start(), 3 * built.map().fonts().get(0).format().recordSize()));
    }

    @Test
    void wholeSetsKeepTheirStandardSlotsAndCountWhatIsMissing() throws IOException {
        BuiltImage built = builder(BDF)
                .wholeSet(SlotOrder.ASCII)
                .wholeSet(SlotOrder.GB2312)
                .build(ROOM);
        assertThat(rows(readBack(built, "j中"))).containsExactly(J, ZHONG);
        assertThat(readBack(built, "j中")).extracting(StoredGlyph::slot).containsExactly('j' - ' ', 846 + 38 * 94 + 47);
        assertThat(built.tables().get(0).missing()).hasSize(93);
    }

    @Test
    void inkOutsideTheAdvanceOrTheLineIsKept() throws IOException {
        BuiltImage built = builder(BDF.replace("BBX 2 3 1 -1", "BBX 2 3 3 -2"))
                .characters("j")
                .build(ROOM);
        assertThat(rows(readBack(built, "j")).get(0))
                .containsExactly("00000", "00000", "00000", "0000f", "0000f", "000f0");
    }

    @ParameterizedTest
    @CsvSource({"GB2312.1980, 22096", "GBK, 54992", "Big5.ETen, 42148"})
    void chineseEncodingsAreConverted(String registry, String code) throws IOException {
        BuiltImage built = builder(BDF.replace("ISO10646", registry).replace("20013", code))
                .characters("中")
                .build(ROOM);
        assertThat(rows(readBack(built, "中"))).containsExactly(ZHONG);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-16", "GB18030"})
    void theFilesEncodingAndLineEndsDoNotMatter(String charset) throws IOException {
        Typeface typeface = typeface(BDF.replace("\n", " \r\n"), Charset.forName(charset));
        assertThat(rows(readBack(
                        new UserFontBuilder(typeface, "mine").characters("j").build(ROOM), "j")))
                .containsExactly(J);
    }

    @ParameterizedTest
    @CsvSource({
        "F8, G8, line 32: expected a row", "BBX 5 4, BBX 5 3, line 35: the glyph has 4 rows",
                "ENDFONT, '', ends before ENDFONT",
        "ENCODING 106, ENCODING j, line 12: ENCODING", "DWIDTH 3, DWIDTH 99999, line 13: DWIDTH",
                "ISO10646, Klingon, encoded in Klingon-1",
        "STARTFONT, hello, is not a BDF"
    })
    void aBrokenFileIsRefusedAtItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> builder(BDF.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void whatDoesNotFitSaysByHowMuch() {
        assertThatThrownBy(() -> builder(BDF).characters("j中").build(new Range(0, 10)))
                .hasMessageContaining("14 bytes, which is 4 more");
        assertThatThrownBy(() -> builder(BDF).characters("j中").height(3).build(ROOM))
                .hasMessageContaining("more than 3 dots high: 中 (U+4E2D).");
        assertThatThrownBy(() -> builder(BDF).characters("j國").build(ROOM)).hasMessageContaining("lacks 國 (U+570B)");
    }

    @Test
    void anExportedFontBuildsIntoTheSameGlyphs() throws IOException {
        List<StoredGlyph> original = readBack(builder(BDF).characters("j 中").build(ROOM), "j 中");
        BuiltImage again = builder(ExportFormat.BDF.write("mine", original))
                .characters("j 中")
                .build(ROOM);
        assertThat(rows(readBack(again, "j 中"))).isEqualTo(rows(original));
    }

    @Test
    void aWholeImageScalesOnlyWhereItMustAndSaysSo() throws IOException {
        FontTable same =
                new FontTable("same", 16, new GlyphFormat(6, 5, GlyphLayout.ROWS, false), GlyphIndex.list("中"));
        FontTable twice =
                new FontTable("twice", 32, new GlyphFormat(8, 10, GlyphLayout.ROWS, false), GlyphIndex.list("中國"));
        BuiltImage built = ChipImageBuilder.build(
                new FontMap("chip", List.of(same, twice), List.of()), List.of(typeface(BDF, StandardCharsets.UTF_8)));
        assertThat(built.image().bytes(new Range(15, 7))).isEqualTo(Bytes.hex("FF 20F8F82000 FF"));
        assertThat(built.tables().get(0).adjustments()).isEmpty();
        assertThat(built.tables().get(1).adjustments())
                .extracting(Object::toString)
                .containsExactly("scaled from 5 to 10 dots", "1 glyph narrowed by up to 2 dots");
        assertThat(built.tables().get(1).missing()).containsExactly((int) '國');
    }

    @Test
    void reducingKeepsStrokesApart() {
        Glyph strokes = Glyph.of(4, 8, (x, y) -> y == 0 || y == 2 || y == 6 ? Glyph.INK : 0);
        assertThat(Bitmaps.resized(strokes, 3, 6).rows()).containsExactly("fff", "000", "fff", "000", "fff", "000");
    }

    @ParameterizedTest
    @EnumSource(
            value = GlyphLayout.class,
            names = {"ROWS", "GRAY"})
    void anOutlineFontIsDrawnOnOneBaseline(GlyphLayout layout) throws Exception {
        String file = OutsideProgram.require("fc-match").output("--format=%{file}", "DejaVu Sans");
        OutsideProgram.requireThat(file.endsWith("DejaVuSans.ttf"), "DejaVu Sans is not installed");
        BuiltImage built = new UserFontBuilder(Typeface.read(Path.of(file)), "sans")
                .characters("HLig")
                .height(24)
                .layout(layout)
                .build(ROOM);
        List<Glyph> glyphs =
                readBack(built, "HLig").stream().map(StoredGlyph::glyph).toList();
        List<Integer> feet = glyphs.stream()
                .map(glyph -> IntStream.range(0, 24)
                        .filter(y -> glyph.rows().get(y).contains("f"))
                        .max()
                        .orElseThrow())
                .toList();
        assertThat(feet.get(0)).isEqualTo(feet.get(1)).isLessThan(feet.get(3));
        assertThat(glyphs.get(2).width()).isLessThan(glyphs.get(0).width() / 2);
        assertThat(String.join("", glyphs.get(3).rows()).matches("[0f]+")).isEqualTo(layout == GlyphLayout.ROWS);
    }
}
