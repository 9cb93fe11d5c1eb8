package spibench.devices.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlyphIndexTest {
    @ParameterizedTest
    @CsvSource({
        "GB2312, 啊, 846",
        "GB2312, ，, 199",
        "GB2312, ·, 3",
        "GB2312, —, 9",
        "GB2312, 齄, 7613",
        "GB2312, 國, -1",
        "GB2312, A, -1",
        "GB2312_376, 啊, 376",
        "GB2312_376, ─, 285",
        "GB2312_376, α, -1",
        "GB2312_376_GAP, 啊, 846",
        "GB2312_376_GAP, あ, -1",
        "HZK, 啊, 1410",
        "GB18030, ˊ, 846",
        "GB18030, 啊, 1038",
        "GB18030, 丂, 7806",
        "GB18030, 亐, 7869",
        "GB18030, 狜, 13886",
        "GB18030, 㐀, 22046",
        "GB18030, 㒣, 22207",
        "GB18030, 䶵, 28575",
        "GB18030, 😀, -1",
        "GBK, 㐀, -1",
        "GB18030_846, 啊, 846",
        "GB18030_846, ˊ, -1",
        "GBK_190, 啊, 9026",
        "GBK_190, 丂, 0",
        "GB2312_NO_GAP, 座, 3754",
        "GB2312_NO_GAP, 亍, 3755",
        "UNICODE_HANZI, 一, 6582",
        "EAN13, 9, 9",
        "EAN13, :, -1",
        "CODE128, ~, 94",
        "CODE128, é, -1",
        "ASCII, A, 33",
        "ASCII, é, -1"
    })
    void slotsFollowTheDatasheetsFormulas(SlotOrder order, String character, int slot) {
        assertThat(GlyphIndex.of(order).slotOf(character.codePointAt(0)).orElse(-1))
                .isEqualTo(slot);
    }

    @ParameterizedTest
    @CsvSource({"0¥, 1", "0¥￥, 2", "0$, -1"})
    void aListWithoutTheFullWidthYuanSignGivesItsNarrowOne(String characters, int slot) {
        assertThat(GlyphIndex.list(characters).slotOf('￥').orElse(-1)).isEqualTo(slot);
    }

    @ParameterizedTest
    @CsvSource({
        "GB2312, 7614",
        "GB2312_376, 7144",
        "HZK, 8178",
        "GBK, 22046",
        "GB18030, 28576",
        "GB18030_846, 28384",
        "GBK_190, 23940",
        "GB2312_NO_GAP, 6763",
        "UNICODE_HANZI, 27484"
    })
    void everySlotsCharacterLeadsBackToIt(SlotOrder order, int slots) {
        GlyphIndex index = GlyphIndex.of(order);
        assertThat(index.slots()).isEqualTo(slots);
        int[] assigned = IntStream.range(0, slots)
                .filter(slot -> index.characterAt(slot).isPresent())
                .toArray();
        assertThat(assigned.length).isGreaterThanOrEqualTo(6763);
        assertThat(IntStream.of(assigned)
                        .map(slot -> index.slotOf(index.characterAt(slot).orElseThrow())
                                .orElse(-1))
                        .toArray())
                .isEqualTo(assigned);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0xFFFF, 0xA1A0, 0xA0A1, 0xAAA1, 0xAFFE, 0xB0FF, 0xF8A1, 0x87F8})
    void codesOutsideGb2312HaveNoSlot(int code) {
        assertThat(GlyphIndex.of(SlotOrder.GB2312).slotOfGbCode(code)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "CP437_GENITOP, 32, é, 98",
        "CP437_GENITOP, 32, ü, 97",
        "CP437_GENITOP, 32, £, 124",
        "CP437_GENITOP, 32, °, 216",
        "CP437_GENITOP, 32, Ω, 201",
        "CP437, 32, Ω, 202",
        "CP437, 0, é, 130",
        "CP1252, 32, €, 96",
        "LATIN_1, 32, é, 201",
        "PINYIN, 32, ā, 96",
        "PINYIN, 32, ɡ, 127",
        "PINYIN, 33, ā, 94",
        "NONE, 32, é, -1",
        "NONE, 32, ~, 94"
    })
    void theCodePageSaysWhatFollowsAscii(CodePage page, int first, char character, int slot) {
        assertThat(GlyphIndex.ascii(first, 224, page).slotOf(character).orElse(-1))
                .isEqualTo(slot);
    }

    @Test
    void bothFormsOfAHanziReachItsTraditionalShape() {
        GlyphIndex index = GlyphIndex.of(SlotOrder.HZK).traditional();
        int slot = GlyphIndex.of(SlotOrder.HZK).slotOf('国').orElseThrow();
        assertThat(index.slotOf('国')).hasValue(slot);
        assertThat(index.slotOf('國')).hasValue(slot);
        assertThat(index.characterAt(slot)).hasValue('國');
        assertThatThrownBy(() -> GlyphIndex.of(SlotOrder.GBK).traditional()).hasMessageContaining("order of GB2312");
    }

    @Test
    void rangesOfUnicodeFollowEachOther() {
        GlyphIndex index = GlyphIndex.unicode(CodeRange.parse(List.of("0x00-0x7F", "20AC", "1F600-1F601@200")));
        assertThat("A€😁\n"
                        .codePoints()
                        .map(character -> index.slotOf(character).orElse(-1)))
                .containsExactly(65, 128, 201, -1);
        assertThat(index.characterAt(150)).isEmpty();
        assertThatThrownBy(() -> GlyphIndex.unicode(CodeRange.parse(List.of("20-7E", "30-39"))))
                .hasMessageContaining("share");
    }

    @Test
    void aListCanHaveSlotsWithoutACharacter() {
        GlyphIndex index = GlyphIndex.list("0\0:");
        assertThat(index.characterAt(1)).isEmpty();
        assertThat(index.slotOf(GlyphIndex.NO_CHARACTER)).isEmpty();
        assertThat(index.slotOf(':')).hasValue(2);
    }
}
