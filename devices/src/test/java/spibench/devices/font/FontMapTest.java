package spibench.devices.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.files.Resources;
import spibench.testkit.Bytes;

class FontMapTest {
    private static final String FONT = "[[font]]\nname = 'f'\naddress = 0\nindex = 'ascii'\nwidth = 8\nheight = 16\n";

    private static FontMap shipped(String chip) {
        return FontMap.shipped(chip).orElseThrow();
    }

    /** The spare bytes are the gaps that the vendor's address tables leave, so one wrong base or size shows. */
    @ParameterizedTest
    @CsvSource({
        "GT32L32S0140, 4096, 299",
        "GT32L24M0140, 4096, 182",
        "GT32L32M0180, 8192, 182",
        "GT30L32S4W, 2048, 22656",
        "GT20L16S1Y, 256, 14272",
        "GT21L16S2W, 512, 112",
        "GT21L16S2Y, 512, 112",
        "GT30L24T3Y, 2048, 940",
        "GT30L16U2W, 2048, 7808"
    })
    void tablesFitTheChipAndDoNotOverlap(String chip, int kibibytes, int spareBytes) {
        FontMap map = shipped(chip);
        assertThat(map.area().end()).isEqualTo(kibibytes * Numbers.KIB);
        int end = map.area().start();
        int spare = 0;
        for (FontMap.Extent extent : map.extents()) {
            assertThat(extent.range().start()).as(extent.table()).isGreaterThanOrEqualTo(end);
            spare += extent.range().start() - end;
            end = extent.range().end();
        }
        assertThat(end).isLessThanOrEqualTo(map.area().end());
        assertThat(spare).isEqualTo(spareBytes);
        assertThat(FontMap.parse(map.toToml(), "copy")).isEqualTo(map);
        assertThat(FontMap.parse(
                        Resources.text(FontMap.class, "maps/" + chip.toLowerCase(Locale.ROOT) + ".toml"),
                        "full parser"))
                .isEqualTo(map);
    }

    @Test
    void noMapIsInventedForChipsWithoutAPublicOne() {
        assertThat(FontMap.shipped("GT31L24M3W40")).isEmpty();
        assertThat(FontMap.shipped("GT5HL32S3W")).isEmpty();
        assertThat(FontMap.shipped("gt32l32s0140.toml")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UNICODE, ·, 46, A1A4", "UNICODE, ―, 1902, A844", "UNICODE, 一, 7030, D2BB", "UNICODE, ！, 48954, A3A1",
        "UNICODE, ￥, 49152, A3A4", "UNICODE, \uF92C, 49312, FD9C", "UNICODE, 㑇, 50976, FE56", "UNICODE, ・, 5568, 0000",
        "BIG5, ，, 2, A3AC", "BIG5, 一, 816, D2BB", "BIG5, 乂, 11618, 8156"
    })
    void codeTablesHaveThePublishedOffsets(CodeTable.Kind kind, String character, int offset, String code) {
        CodeTable table = shipped("GT32L32M0180").codeTable(kind).orElseThrow();
        assertThat(table.entryOf(character.codePointAt(0))).contains(new Range(table.address() + offset, 2));
        assertThat(Arrays.copyOfRange(table.standardContents(), offset, offset + 2))
                .isEqualTo(Bytes.hex(code));
    }

    @Test
    void aFileOfVersionOneOpens() {
        FontMap map = FontMap.parse(Resources.text(FontMapTest.class, "version-1.toml"), "version-1.toml");
        assertThat(map.area()).isEqualTo(new Range(0x1000, 0x80000));
        assertThat(map.font("small"))
                .isEqualTo(new FontTable(
                        "small",
                        0x1000,
                        new GlyphFormat(5, 8, GlyphLayout.COLUMNS, false, 8),
                        GlyphIndex.ascii(0, 128),
                        1,
                        "from the boot loader"));
        assertThat(map.font("UNITS")
                        .record(map.font("units").index().slotOf('度').orElseThrow()))
                .isEqualTo(new Range(0x2082, 130));
        assertThat(map.codeTables().get(0).entryOf('，')).contains(new Range(0x50000 + 2 * 21011, 2));
        assertThat(FontMap.parse(map.toToml(), "copy")).isEqualTo(map);
    }

    @Test
    void anyCharacterSurvivesInAList() {
        FontTable font = new FontTable(
                "a \"b\"",
                0,
                new GlyphFormat(8, 8, GlyphLayout.ROWS, false),
                GlyphIndex.list("\"\\' #\u00A0\u2028\uFEFF😀"));
        FontMap map = new FontMap("x\ny", List.of(font), List.of());
        assertThat(FontMap.parse(map.toToml(), "copy")).isEqualTo(map);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "bytes = 15 | line 7: A glyph of 8x16 dots takes 16 bytes", "layout = 'w' | line 7: Unknown layout 'w'",
                "heigth = 1 | line 7: unknown key 'heigth'",
                        "characters = 'ab' | line 7: the index 'ascii' takes no 'characters'",
                "slots = 0 | line 7: A table needs at least one slot", "slots = 2000000000 | lies outside any chip",
                "layout = 'packed' | is 12 dots wide, not 8"
            })
    void mistakesAreNamedWithTheirLine(String line, String message) {
        assertThatThrownBy(() -> FontMap.parse(FONT + line, "m.toml"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void twoFontsCannotShareAName() {
        assertThatThrownBy(() -> FontMap.parse(FONT + FONT, "m.toml")).hasMessageContaining("Two fonts are named f");
    }

    @ParameterizedTest
    @CsvSource({
        "GT23L32S4W, GT30L32S4W",
        "er3304-1, GT30L32S4W",
        "ER3303-1, GT30L24T3Y",
        "ER3301-1, GT30L16U2W",
        "GT23L16U2W, GT30L16U2W",
        "GT21L16S2Y, GT21L16S2Y"
    })
    void aMapIsFoundByAnyNameOfItsChip(String name, String map) {
        assertThat(FontMap.shipped(name).map(FontMap::name)).contains(map);
    }
}
