package spibench.devices.font.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static spibench.devices.font.scan.Tables.onlyFont;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.devices.font.CodePage;
import spibench.devices.font.CodeRange;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;

class LatinScanTest {
    private static final GlyphFormat FIXED = new GlyphFormat(8, 16, GlyphLayout.ROWS, false);

    @ParameterizedTest
    @CsvSource({"LATIN_1, 224", "CP1252, 224", "CP437, 224", "CP437_GENITOP, 224", "PINYIN, 128"})
    void tellsTheCodePagesApart(CodePage page, int slots) {
        GlyphIndex index = GlyphIndex.ascii(' ', slots, page);

        FoundFont found = onlyFont(Tables.amidNoise(Tables.of(FIXED, index)));

        assertThat(found.table().index()).isEqualTo(index);
        assertThat(found.confidence()).isEqualTo(Confidence.HIGH);
    }

    @ParameterizedTest
    @CsvSource({"IBM850, ø, 0x9B", "ISO-8859-2, č, 0xE8"})
    void aRelativeOfAKnownCodePageKeepsItsOwnLetters(String charset, char letter, int code) {
        byte[] codes = new byte[224];
        IntStream.range(0, 224).forEach(slot -> codes[slot] = (byte) (' ' + slot));
        byte[] table = Tables.of(FIXED, GlyphIndex.list(new String(codes, Charset.forName(charset))));

        FoundFont found = onlyFont(table);

        assertThat(found.table().index().slotOf(letter)).hasValue(code - ' ');
        assertThat(found.charset()).isEqualTo("ascii");
    }

    @Test
    void latin1MayFollowWithoutSlotsForTheControls() {
        byte[] dump = Tables.joined(
                Tables.of(FIXED, GlyphIndex.ascii(' ', 96)), Tables.of(FIXED, GlyphIndex.ascii(0xA0, 96)));

        assertThat(onlyFont(dump).table().index().slotOf('é')).hasValue(0xE9 - 0x40);
    }

    @Test
    void unknownGlyphsAfterAsciiGetNoCharacters() {
        byte[] cyrillic = Tables.of(FIXED, GlyphIndex.unicode(CodeRange.parse(List.of("0410-044F"))));
        byte[] dump = Tables.joined(Tables.of(FIXED, GlyphIndex.ascii(' ', 96)), cyrillic, cyrillic);

        assertThat(onlyFont(dump).table().index()).isEqualTo(GlyphIndex.of(SlotOrder.ASCII));
    }

    @Test
    void aTableThatEndsAtZIsMappedThatFar() {
        GlyphIndex index = GlyphIndex.ascii(' ', 'z' + 1 - ' ');

        assertThat(onlyFont(Tables.amidNoise(Tables.of(FIXED, index))).table().index())
                .isEqualTo(index);
    }

    @Test
    void otherGlyphsInTheLastSlotsAreReported() {
        FoundFont found = onlyFont(Tables.of(
                FIXED,
                GlyphIndex.of(SlotOrder.ASCII),
                character -> Tables.stretched(character > 'z' ? 'c' : character, FIXED)));

        assertThat(found.confidence()).isEqualTo(Confidence.MEDIUM);
        assertThat(found.doubts()).singleElement().asString().contains("{ to ~");
    }

    @Test
    void findsTheVendorsDigitTablesBackToBackThoughBytesAreLost() {
        GlyphIndex index = GlyphIndex.list("0123456789.,:'");
        List<FontTable> tables = new ArrayList<>();
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (String cell :
                "8x16 11x16 16x24 18x24 20x24 16x32 22x32 24x32 24x48 34x48 32x64 40x64 48x64".split(" ", -1)) {
            String[] sides = cell.split("x", 2);
            GlyphFormat format =
                    new GlyphFormat(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]), GlyphLayout.COLUMNS, true);
            tables.add(new FontTable(cell, joined.size(), format, index));
            joined.writeBytes(Tables.of(format, index));
        }
        byte[] dump = joined.toByteArray();
        for (int at = 1023; at < dump.length; at += 1024) {
            dump[at] = 0;
        }
        dump[tables.get(3).address() + 1] = 0;
        dump[tables.get(4).record(2).start() + 1] = 0;
        dump[tables.get(5).record(12).start() + 1] = 0;

        assertThat(FontScan.of(dump).fonts())
                .extracting(FoundFont::table)
                .extracting(FontTable::address, table -> table.format().recordSize(), FontTable::index)
                .containsExactlyElementsOf(tables.stream()
                        .map(table -> tuple(table.address(), table.format().recordSize(), index))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ABCDEF", ".#", ".FS", ".V", ".?"})
    void aTableThatTakesOtherGlyphsForSignsIsNotSure(String others) {
        GlyphFormat format = new GlyphFormat(16, 32, GlyphLayout.ROWS, true);

        FoundFont found = onlyFont(Tables.of(format, GlyphIndex.list("0123456789" + others)));

        boolean mapsSign = ":$€¥£%"
                .chars()
                .anyMatch(sign -> found.table().index().slotOf(sign).isPresent());
        assertThat(mapsSign && found.confidence() == Confidence.HIGH).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "14 | 28 | ROWS | false | ,.¥$£",
                "20 | 40 | ROWS | false | .,",
                "16 | 32 | COLUMNS | false | :-",
                "12 | 24 | TRANSPOSED | false | :",
                "24 | 24 | ROWS | true | ,.:'$€¥",
                "32 | 32 | GRAY | true | -+.%°"
            })
    void readsTheSignsAfterTheDigits(int width, int height, GlyphLayout layout, boolean proportional, String signs) {
        GlyphIndex index = GlyphIndex.list("0123456789" + signs);
        GlyphFormat format = new GlyphFormat(width, height, layout, proportional);

        FoundFont found = onlyFont(Tables.amidNoise(Tables.of(format, index)));

        assertThat(found.table().address()).isEqualTo(1001);
        assertThat(found.table().format().recordSize()).isEqualTo(format.recordSize());
        assertThat(found.charset()).isEqualTo("digits");
        assertThat(IntStream.range(10, found.table().index().slots())
                        .mapToObj(slot -> Character.toString(
                                found.table().index().characterAt(slot).orElse('?')))
                        .collect(Collectors.joining()))
                .isEqualTo(signs);
    }
}
