package spibench.devices.font.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static spibench.devices.font.scan.Tables.onlyFont;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.devices.font.CodeRange;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;

class ChineseScanTest {
    private static final GlyphFormat ROWS_16 = new GlyphFormat(16, 16, GlyphLayout.ROWS, false);
    private static final GlyphIndex GB2312 = GlyphIndex.of(SlotOrder.GB2312);
    private static final byte[] TABLE = Tables.hanzi16(GB2312);

    @ParameterizedTest
    @ValueSource(strings = {"4E00-9FA5", "3400-9FA5", "0000-FFFF"})
    void findsRangesOfUnicode(String range) {
        GlyphIndex index = GlyphIndex.unicode(CodeRange.parse(List.of(range)));

        FoundFont found = onlyFont(Tables.amidNoise(Tables.hanzi16(index)));

        assertThat(found.table()).isEqualTo(new FontTable("unicode-16", 1001, ROWS_16, index));
        assertThat(found.confidence()).isEqualTo(Confidence.HIGH);
    }

    @Test
    void findsAUnicodeFontThatHasOnlyTheGlyphsOfGb2312() {
        GlyphIndex index = GlyphIndex.unicode(CodeRange.parse(List.of("4E00-9FA5")));
        byte[] table = Tables.of(
                ROWS_16, index, hanzi -> Tables.stretched(GB2312.slotOf(hanzi).isPresent() ? hanzi : '□', ROWS_16));

        assertThat(onlyFont(table).table().index()).isEqualTo(index);
    }

    @Test
    void tellsTraditionalShapesFromSimplifiedOnes() {
        GlyphIndex index = GlyphIndex.of(SlotOrder.HZK).traditional();

        FoundFont found = onlyFont(Tables.hanzi16(index));

        assertThat(found.table().index()).isEqualTo(index);
        assertThat(found.confidence()).isEqualTo(Confidence.HIGH);
    }

    @ParameterizedTest
    @CsvSource({"11, 12, COLUMNS", "15, 16, TRANSPOSED", "22, 24, COLUMNS"})
    void aCellThatIsNotSquareKeepsEveryRow(int width, int height, GlyphLayout layout) {
        GlyphFormat format = new GlyphFormat(width, height, layout, false);

        assertThat(onlyFont(Tables.amidNoise(Tables.of(format, GB2312))).table().format())
                .isEqualTo(format);
    }

    @Test
    void oneDotOutsideTheUsualCellWidensIt() {
        byte[] table = Tables.of(new GlyphFormat(20, 20, GlyphLayout.ROWS, false), GB2312);
        table[7000 * 60 + 32] |= 0x08;

        assertThat(onlyFont(table).table().format().width()).isEqualTo(21);
    }

    @Test
    void otherCharactersInTheMiddleAreReportedAndLowerTheConfidence() {
        byte[] table = TABLE.clone();
        System.arraycopy(TABLE, 1000 * 32, table, 5200 * 32, 900 * 32);

        FoundFont found = onlyFont(table);

        assertThat(found.confidence()).isNotEqualTo(Confidence.HIGH);
        assertThat(found.doubts())
                .singleElement()
                .satisfies(doubt ->
                        assertThat((int) doubt.fact("first").orElseThrow()).isBetween(4900, 5500));
    }

    @Test
    void aTableThatStopsEarlyMapsNoForeignBytes() {
        FoundFont found = onlyFont(Tables.amidNoise(Arrays.copyOf(TABLE, 6000 * 32)));

        assertThat(found.table().index().slots()).isBetween(4601, 6000);
    }

    @Test
    void aFontInAnUnknownOrderIsReportedAndItsFullWidthRowIsNoAsciiFont() {
        List<Integer> slots =
                new ArrayList<>(IntStream.range(0, GB2312.slots()).boxed().toList());
        Collections.shuffle(slots.subList(846, slots.size()), new Random(1));
        ByteBuffer table = ByteBuffer.allocate(TABLE.length);
        slots.forEach(slot -> table.put(TABLE, slot * 32, 32));

        assertUnrecognised(table.array(), 1001);
        assertUnrecognised(Arrays.copyOfRange(table.array(), 187 * 32, TABLE.length), 1001 + 32);
    }

    @Test
    void aFontWithBlankSlotsInEveryRowAsInBig5IsReportedAndItsDigitsAreNoTable() {
        ByteBuffer table = ByteBuffer.allocate(30 * 191 * 32);
        table.put(TABLE, GB2312.slotOf('０').orElseThrow() * 32, 10 * 32);
        for (int slot = 10; table.hasRemaining(); slot++) {
            boolean unusedCode = slot % 191 >= 63 && slot % 191 < 97;
            table.put(unusedCode ? new byte[32] : Arrays.copyOfRange(TABLE, (7000 - slot) * 32, (7001 - slot) * 32));
        }

        assertUnrecognised(table.array(), 1001);
    }

    @Test
    void theSymbolRowsAloneAreNoAsciiFont() {
        assertUnrecognised(Arrays.copyOf(TABLE, 846 * 32), 1001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bits", "bytes", "both"})
    void aFontWhoseBitsOrBytesAreReversedIsReportedAndNotMapped(String reversed) {
        byte[] table = new byte[TABLE.length];
        for (int at = 0; at < table.length; at++) {
            int bits = TABLE[reversed.equals("bits") ? at : at ^ 1];
            table[at] = (byte) (reversed.equals("bytes") ? bits : Integer.reverse(bits) >>> 24);
        }

        assertUnrecognised(table, 1001);
    }

    @Test
    void anAsciiFontWithASquareCellBeforeAChineseOneIsKept() {
        byte[] dump = Tables.joined(Tables.ascii(16, 16, GlyphLayout.ROWS), TABLE);

        assertThat(FontScan.of(dump).fonts()).extracting(FoundFont::charset).containsExactly("ascii", "gb2312");
    }

    private static void assertUnrecognised(byte[] table, int start) {
        FontScan scan = FontScan.of(Tables.amidNoise(table));

        assertThat(scan.fonts()).extracting(FoundFont::table).isEmpty();
        assertThat(scan.unexplained())
                .filteredOn(part -> part.contents() == Unexplained.Contents.CHINESE_FONT)
                .singleElement()
                .satisfies(part -> {
                    assertThat(part.range().start()).isBetween(start - 64, start + 64);
                    assertThat(part.range().length()).isBetween(table.length - 4096, table.length + 4096);
                });
    }
}
