package spibench.devices.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.image.Image;
import spibench.testkit.Bytes;

/** Reads noise at the addresses of the datasheet, so that only the right address gives the right bytes. */
class FontReaderTest {
    private static final FontMap MAP = FontMap.shipped("gt32l32s0140").orElseThrow();
    private static final int UNICODE_TABLE = 0x3E618B;
    private static final int ENTRY_OF_A = UNICODE_TABLE + 7030 + 2 * ('啊' - 0x4E00);
    private static final int GLYPH_OF_A = 0x0C30DE + 846 * 32;

    private final byte[] rom = Bytes.patched(
            Bytes.noise(4 * Numbers.MIB, 1),
            UNICODE_TABLE,
            MAP.codeTables().get(0).standardContents());
    private final List<List<Range>> reads = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private FontReader reader(FontMap map, byte[] bytes) {
        FontSource source = ranges -> {
            reads.add(ranges);
            return Image.union(
                    ranges.stream().distinct().map(Image.of(0, bytes)::within).toList());
        };
        return new FontReader(map, source, new Monitor() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        });
    }

    private List<StoredGlyph> read(byte[] bytes, String font, String text) {
        return reader(MAP, bytes)
                .lines(text, FontChoice.of(MAP, MAP.font(font)))
                .get(0);
    }

    @Test
    void aTextOfAnyLengthCostsTwoReads() {
        List<StoredGlyph> glyphs = read(rom, "song-16", "啊A，高通字库芯片".repeat(50));
        assertThat(reads).hasSize(2);
        assertThat(glyphs)
                .hasSize(450)
                .extracting(StoredGlyph::address)
                .startsWith(GLYPH_OF_A, 0x080D80 + 33 * 16, 0x0C30DE + 199 * 32);
        assertThat(glyphs.get(0).bytes()).isEqualTo(Arrays.copyOfRange(rom, GLYPH_OF_A, GLYPH_OF_A + 32));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "song-32, 啊, 0x224A7E", "hei-24, ￥, 0x187BC6", "song-12, A, 0x080A8C", "song-24, A, 0x0821B0",
        "printer-12x24, é, 0x083FE0", "digits-14x28, £, 0x095110", "digits-20x40, ., 0x0955F8", "battery, 3, 0x3F404B"
    })
    void addressesAreTheDatasheetsWithItsMisprintsCorrected(String font, String text, int address) {
        assertThat(read(rom, font, text).get(0).address()).isEqualTo(address);
    }

    @Test
    void theChipsOwnTableDecidesButADisagreementIsReported() {
        byte[] odd = Bytes.patched(rom, ENTRY_OF_A, Bytes.hex("B0A2"));
        assertThat(read(odd, "song-16", "啊").get(0).address()).isEqualTo(GLYPH_OF_A + 32);
        assertThat(warnings).singleElement().asString().contains("啊 (U+554A)");
        assertThat(reader(MAP, odd)
                        .lines("啊", FontChoice.usual(MAP).via(Lookup.GB))
                        .get(0)
                        .get(0)
                        .address())
                .isEqualTo(GLYPH_OF_A);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B040", "AAA1", "F8A1"})
    void aCodeOutsideTheFontIsNoGlyph(String code) {
        assertThatThrownBy(() -> read(Bytes.patched(rom, ENTRY_OF_A, Bytes.hex(code)), "song-16", "啊"))
                .hasMessageContaining("啊 (U+554A): the Unicode table gives no valid code");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0000", "FFFF", "0080"})
    void aCharacterThatTheTableLacksIsFoundByItsGbCode(String none) {
        assertThat(read(Bytes.patched(rom, ENTRY_OF_A, Bytes.hex(none)), "song-16", "啊")
                        .get(0)
                        .address())
                .isEqualTo(GLYPH_OF_A);
        assertThat(warnings).isEmpty();
    }

    @Test
    void whatGb18030AddedToGbkNeedsNoEntry() {
        FontMap map = FontMap.shipped("gt32l24m0140").orElseThrow();
        CodeTable table = map.codeTables().get(0);
        byte[] bytes =
                Bytes.patched(rom, table.address(), new byte[table.range().length()]);
        assertThat(reader(map, bytes).lines("€䶮㑇", FontChoice.usual(map)).get(0))
                .extracting(StoredGlyph::slot)
                .containsExactly(94 + 0xE3 - 0xA1, 13886 + 84 * 96 + 0x9F - 0x41, 13886 + 84 * 96 + 0x56 - 0x40);
    }

    @ParameterizedTest
    @CsvSource({
        "'kind = \"unicode\"; ranges = [\"0000-FFFF\"]', 0xAA94, B0A2",
        "'kind = \"unicode-little-endian\"; ranges = [\"5000-5FFF\"]', 0xA94, A2B0",
        "'kind = \"unicode-pairs\"; entries = 3', 0, A400E8A1 4A55A2B0 00000000"
    })
    void eachKindOfCodeTableIsRead(String keys, int offset, String entry) {
        FontMap map = FontMap.parse(
                ("[[font]]; name = 'gbk'; address = 0x100000; index = 'gbk-190'; width = 16; height = 16; [[code_table]]; address = 0; "
                                + keys)
                        .replace("; ", "\n"),
                "map");
        assertThat(FontMap.parse(map.toToml(), "map")).isEqualTo(map);
        assertThat(reader(map, Bytes.patched(rom, offset, Bytes.hex(entry)))
                        .lines("啊", FontChoice.usual(map))
                        .get(0)
                        .get(0)
                        .slot())
                .isEqualTo(9027);
        assertThat(warnings).hasSize(1);
        byte[] standard = Bytes.patched(rom, 0, map.codeTables().get(0).standardContents());
        assertThat(reader(map, standard)
                        .lines("啊", FontChoice.usual(map))
                        .get(0)
                        .get(0)
                        .slot())
                .isEqualTo(9026);
    }

    @Test
    void thePairsOfGbkFillTheirTable() {
        byte[] pairs = CodeTable.pairs(CodeTable.Kind.GBK_PAIRS, 0, CodeTable.PAIRS_OF_GBK + 1)
                .standardContents();
        assertThat(pairs).startsWith(Bytes.hex("4081024E")).endsWith(Bytes.hex("4FFE29FA 00000000"));
    }

    @Test
    void theTablesOfTheGt30l24t3yGiveSlots() {
        FontMap map = FontMap.shipped("gt30l24t3y").orElseThrow();
        byte[] bytes = Bytes.patched(rom, 0x19AC30 + 7030 + 2 * ('國' - 0x4E00), Bytes.hex("2800"));
        bytes = Bytes.patched(bytes, 0x193F06 + 2 * ((0xB0 - 0xA1) * 157 + 63 + 0xEA - 0xA1), Bytes.hex("2001"));
        FontReader reader = reader(map, bytes);
        assertThat(reader.lines("國", FontChoice.usual(map)).get(0).get(0).address())
                .isEqualTo(0x05F4C0 + 0x2800 * 32);
        assertThat(reader.lines("國", FontChoice.usual(map).via(Lookup.BIG5))
                        .get(0)
                        .get(0)
                        .slot())
                .isEqualTo(0x2001);
        assertThat(reader.glyphs("國", FontChoice.of(map, map.font("song-24")))).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void everyMissingCharacterIsNamedWithItsReason() {
        byte[] holes = Bytes.patched(rom, GLYPH_OF_A, Bytes.hex("00".repeat(32) + "FF".repeat(32)));
        assertThatThrownBy(() -> read(holes, "song-16", "中國😀啊阿"))
                .hasMessageContainingAll(
                        "國 (U+570B), 😀 (U+1F600): outside",
                        "啊 (U+554A): its slot is blank",
                        "阿 (U+963F): its slot is erased")
                .hasMessageNotContaining("中");
        assertThatThrownBy(() -> read(rom, "arial-16", "A")).hasMessageContaining("impossible width");
        assertThatThrownBy(() -> read(rom, "ascii-8x16", "中")).hasMessageContaining("Try one of: song-12");
    }

    @Test
    void big5AndFourByteCodesReachAGb18030Font() {
        FontMap map = FontMap.shipped("gt32l32m0180").orElseThrow();
        byte[] bytes = Bytes.noise(8 * Numbers.MIB, 2);
        map.codeTables()
                .forEach(table ->
                        Image.of(table.address(), table.standardContents()).copyOnto(0, bytes));
        FontReader reader = reader(map, bytes);
        assertThat(reader.lines("㐀丂", FontChoice.usual(map)).get(0))
                .extracting(StoredGlyph::slot)
                .containsExactly(22046, 7806);
        reads.clear();
        FontChoice big5 = FontChoice.usual(map).via(Lookup.BIG5);
        assertThat(reader.lines("國", big5).get(0).get(0).slot()).isEqualTo(7806 + 6 * 190 + 0xF8 - 0x41);
        assertThat(reads.get(0).get(0).start())
                .isEqualTo(0x7F1E10 + 816 + 2 * ((0xB0 - 0xA4) * 157 + 0xEA - 0xA1 + 63));
        assertThatThrownBy(() -> reader.lines("国", big5)).hasMessageContaining("BIG5 table gives no valid code");
    }

    @Test
    void browsingSkipsTheGapThatOtherTablesLieIn() {
        FontMap map = FontMap.shipped("gt21l16s2w").orElseThrow();
        assertThat(reader(map, rom).slots(map.font("song-16"), 374, 474))
                .extracting(StoredGlyph::slot)
                .containsExactly(374, 375, 846, 847);
        assertThat(reads).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "00000000000000000000000000000000, 000010386CC6C6FEC6C6C6C600000000, PASS",
        "00000000000000000000000000000000, 000010386CC6C6FEC6C6C6C700000000, DAMAGED",
        "00000000000000000000000000000000, 0000000018242442427E424242420000, DIFFERS",
        "00000000000000000000000000001000, 0000000018242442427E424242420000, FAIL",
        "00000000000000000000000000000000, 00000000000000000000000000000000, FAIL"
    })
    void theLinkCheckTellsDamageFromAnotherDesign(String space, String letter, LinkCheck.Outcome outcome) {
        byte[] bytes =
                Bytes.patched(Bytes.patched(rom, 0x081580, Bytes.hex(space)), 0x081580 + 33 * 16, Bytes.hex(letter));
        assertThat(LinkCheck.run(MAP, FontSource.of(Image.of(0, bytes), "dump")))
                .extracting(LinkCheck.Step::outcome)
                .containsExactly(outcome, LinkCheck.Outcome.PASS);
    }

    @Test
    void withoutAMapTheSampleIsSearchedFor() {
        Range area = new Range(0x1000, Numbers.MIB);
        byte[] bytes = Bytes.patched(rom, 0x12345, SampleGlyph.GRAY.bytes());
        assertThat(LinkCheck.search(FontSource.of(Image.of(0, bytes), "dump"), area)
                        .address())
                .isEqualTo(0x12345);
        assertThat(LinkCheck.search(FontSource.of(Image.of(0, rom), "dump"), area)
                        .outcome())
                .isEqualTo(LinkCheck.Outcome.FAIL);
    }
}
