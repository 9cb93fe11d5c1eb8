package spibench.devices.font.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static spibench.devices.font.scan.Tables.onlyFont;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.font.CodePage;
import spibench.devices.font.CodeRange;
import spibench.devices.font.CodeTable;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.UnicodeStyle;
import spibench.testkit.Bytes;

class FontScanTest {
    private static final int AFTER_NOISE = 1001;

    @ParameterizedTest
    @CsvSource({
        "8, 16, ROWS, false", "12, 24, ROWS, false", "16, 32, ROWS, false", "24, 48, ROWS, false",
        "8, 16, COLUMNS, false", "12, 24, COLUMNS, false", "12, 24, TRANSPOSED, false", "8, 16, GRAY, false",
        "16, 16, ROWS, true", "20, 20, ROWS, true", "16, 16, COLUMNS, true", "24, 24, GRAY, true",
        "32, 32, GRAY, true", "20, 20, GRAY_TIGHT, true"
    })
    void findsAsciiInEveryFormat(int width, int height, GlyphLayout layout, boolean proportional) {
        GlyphFormat format = new GlyphFormat(width, height, layout, proportional);

        FoundFont found = onlyFont(Tables.amidNoise(Tables.of(format, GlyphIndex.of(SlotOrder.ASCII))));

        assertThat(found.table().address()).isEqualTo(AFTER_NOISE);
        assertThat(found.table().format()).isEqualTo(format);
        assertThat(found.charset()).isEqualTo("ascii");
        assertThat(found.confidence()).isEqualTo(Confidence.HIGH);
    }

    @ParameterizedTest
    @CsvSource({"12, PACKED", "12, ROWS", "12, COLUMNS", "16, COLUMNS", "20, ROWS", "24, TRANSPOSED", "16, GRAY"})
    void findsHanziInEveryFormat(int size, GlyphLayout layout) {
        GlyphFormat format = new GlyphFormat(size, size, layout, false);

        FontTable found = onlyFont(Tables.amidNoise(Tables.of(format, GlyphIndex.of(SlotOrder.GB2312))))
                .table();

        assertThat(found.address()).isEqualTo(AFTER_NOISE);
        assertThat(found.format()).isEqualTo(format);
    }

    @ParameterizedTest
    @CsvSource({
        "GB2312, gb2312", "GB2312_376, gb2312", "GB2312_376_GAP, gb2312", "GB2312_662, gb2312",
        "GB2312_HANZI, gb2312", "HZK, gb2312", "GBK, gb18030", "GB18030, gb18030",
        "GB2312_NO_GAP, gb2312", "GBK_190, gbk", "GB18030_846, gb18030", "UNICODE_HANZI, unicode"
    })
    void tellsTheSlotOrdersApartInAFileThatIsOneBareTable(SlotOrder order, String charset) {
        FoundFont found = onlyFont(Tables.hanzi16(GlyphIndex.of(order)));

        assertThat(found.table().address()).isZero();
        assertThat(found.table().index()).isEqualTo(GlyphIndex.of(order));
        assertThat(found.charset()).isEqualTo(charset);
    }

    @Test
    void narrowGrayGlyphsAreNotTakenForOneBitOnesOfTwiceTheSize() {
        GlyphFormat narrow = new GlyphFormat(8, 16, GlyphLayout.GRAY, false);
        GlyphFormat wide = new GlyphFormat(16, 16, GlyphLayout.GRAY, false);
        byte[] glyphs = Tables.ascii(8, 16, GlyphLayout.GRAY);
        byte[] table = Tables.joined(IntStream.range(0, 96)
                .mapToObj(slot -> wide.encode(narrow.decode(glyphs, slot * narrow.recordSize())))
                .toArray(byte[][]::new));

        assertThat(onlyFont(table).table().format().layout()).isEqualTo(GlyphLayout.GRAY);
    }

    @Test
    void mapsOnlyTheCommonHanziIfTheRarerOnesAreAbsent() {
        GlyphIndex common = GlyphIndex.of(SlotOrder.GB2312, 846 + 3755);

        FoundFont found = onlyFont(Tables.joined(Tables.hanzi16(common), Bytes.noise(200_000, 3)));

        assertThat(found.table().index()).isEqualTo(common);
    }

    @Test
    void endsATableWhereTheDumpIsCutOff() {
        byte[] dump = Arrays.copyOf(Tables.hanzi16(GlyphIndex.of(SlotOrder.GB2312)), 7613 * 32 - 10);

        FontTable found = onlyFont(dump).table();

        assertThat(found.address()).isZero();
        assertThat(found.range().end()).isBetween(dump.length - 64, dump.length);
    }

    @Test
    void aFontFromCodeZeroIsMappedFromItsSpace() {
        byte[] dump =
                Tables.joined(Bytes.noise(32 * 16, 4), Tables.ascii(8, 16, GlyphLayout.ROWS), Bytes.noise(128 * 16, 5));

        assertThat(onlyFont(dump).table().address()).isEqualTo(32 * 16);
    }

    @Test
    void blankRowsAmidZerosLeaveTheAddressInDoubtUntilANeighbourSettlesIt() {
        // Unifont's top row is blank in all of ASCII, so the table may as well start a row later.
        byte[] table = Tables.ascii(12, 24, GlyphLayout.ROWS);
        byte[] firm = Tables.of(new GlyphFormat(16, 16, GlyphLayout.ROWS, true), GlyphIndex.of(SlotOrder.ASCII));
        byte[] zeros = new byte[1001];

        FoundFont alone = onlyFont(Tables.joined(zeros, table, zeros));
        List<FoundFont> chained =
                FontScan.of(Tables.joined(zeros, table, table, firm, zeros)).fonts();

        assertThat(alone.confidence()).isEqualTo(Confidence.MEDIUM);
        assertThat(Stream.concat(Stream.of(alone.table().address()), alone.otherAddresses().stream()))
                .contains(1001);
        assertThat(chained)
                .extracting(font -> font.table().name(), font -> font.table().address(), FoundFont::confidence)
                .containsExactly(
                        tuple("ascii-12x24", 1001, Confidence.HIGH),
                        tuple("ascii-12x24-2", 1001 + table.length, Confidence.HIGH),
                        tuple("ascii-16", 1001 + 2 * table.length, Confidence.HIGH));
    }

    @Test
    void findsProportionalTablesThatHaveNoSpace() {
        GlyphFormat format = new GlyphFormat(24, 24, GlyphLayout.ROWS, true);
        byte[] extension = Tables.of(format, GlyphIndex.ascii('!', 126));
        byte[] digits = Tables.of(format, GlyphIndex.list("0123456789,.:'$"));

        assertThat(FontScan.of(Tables.amidNoise(Tables.joined(extension, digits)))
                        .fonts())
                .extracting(font -> font.table().address(), font -> font.table().index())
                .containsExactly(
                        tuple(AFTER_NOISE, GlyphIndex.ascii('!', 126)),
                        tuple(AFTER_NOISE + extension.length, GlyphIndex.list("0123456789,.:'$")));
    }

    @Test
    void extensionCharactersDoNotTakeTheLastSlotOfTheAsciiTableForTheirSpace() {
        GlyphFormat format = new GlyphFormat(16, 16, GlyphLayout.GRAY, true);
        byte[] ascii = Tables.of(format, GlyphIndex.of(SlotOrder.ASCII));
        byte[] printable = Tables.of(format, GlyphIndex.ascii('!', 94));
        byte[] pinyin = Tables.of(format, GlyphIndex.ascii(0x80, 32, CodePage.PINYIN));

        assertThat(FontScan.of(Tables.joined(ascii, printable, pinyin)).fonts())
                .extracting(font -> font.table().address(), font -> font.table().index())
                .containsExactly(
                        tuple(0, GlyphIndex.of(SlotOrder.ASCII)),
                        tuple(ascii.length, GlyphIndex.ascii('!', 126, CodePage.PINYIN)));
    }

    @ParameterizedTest
    @EnumSource(UnicodeStyle.class)
    void findsEachStyleOfUnicodeTable(UnicodeStyle style) {
        CodeTable table = CodeTable.unicode(AFTER_NOISE, style.ranges());

        List<FoundCodeTable> found =
                FontScan.of(Tables.amidNoise(table.standardContents())).codeTables();

        assertThat(found).containsExactly(new FoundCodeTable(table, 1));
    }

    @Test
    void keepsTheHanziOfAUnicodeTableOfUnknownStyle() {
        CodeTable table = CodeTable.unicode(AFTER_NOISE, CodeRange.parse(List.of("4E00-9FA5")));

        assertThat(FontScan.of(Tables.amidNoise(table.standardContents())).codeTables())
                .containsExactly(new FoundCodeTable(table, 1));
    }

    @ParameterizedTest
    @EnumSource(names = {"UNICODE", "UNICODE_LITTLE_ENDIAN"})
    void findsAPlainCodeTable(CodeTable.Kind kind) {
        CodeTable table = new CodeTable(kind, AFTER_NOISE, CodeRange.parse(List.of("0000-FFFF")));

        assertThat(FontScan.of(Tables.amidNoise(table.standardContents())).codeTables())
                .containsExactly(new FoundCodeTable(table, 1));
    }

    @Test
    void findsTheTwoTablesOfPairsThatFatFsKeepsBackToBack() {
        int entries = CodeTable.PAIRS_OF_GBK + 1;
        CodeTable first = CodeTable.pairs(CodeTable.Kind.UNICODE_PAIRS, AFTER_NOISE, entries);
        CodeTable second =
                CodeTable.pairs(CodeTable.Kind.GBK_PAIRS, first.range().end(), entries);

        FontScan scan =
                FontScan.of(Tables.amidNoise(Tables.joined(first.standardContents(), second.standardContents())));

        assertThat(scan.codeTables()).extracting(FoundCodeTable::table).containsExactly(first, second);
    }

    @Test
    void findsNothingInNoiseFillOrShuffledGlyphs() {
        byte[] hanzi = Tables.hanzi16(GlyphIndex.of(SlotOrder.GB2312));
        byte[] ascii = Tables.of(new GlyphFormat(16, 16, GlyphLayout.ROWS, true), GlyphIndex.of(SlotOrder.ASCII));
        byte[] dump = Tables.joined(
                Bytes.noise(Numbers.MIB / 4, 6),
                new byte[300_000],
                shuffled(hanzi, 32),
                shuffled(ascii, 34),
                Bytes.filled(300_000, 0xFF));

        assertThat(FontScan.of(dump).isEmpty()).isTrue();
        assertThat(FontScan.of(new byte[0]).isEmpty()).isTrue();
    }

    private static byte[] shuffled(byte[] table, int recordSize) {
        ByteBuffer records = ByteBuffer.allocate(10_000 * recordSize);
        new Random(7)
                .ints(10_000, 0, table.length / recordSize)
                .forEach(slot -> records.put(table, slot * recordSize, recordSize));
        return records.array();
    }

    @Test
    void listsWhatItCannotExplain() {
        byte[] text = "Not a font at all. ".repeat(100).getBytes(StandardCharsets.US_ASCII);
        byte[] dump = Tables.joined(
                Bytes.noise(8192, 8),
                Tables.ascii(8, 16, GlyphLayout.ROWS),
                text,
                Bytes.filled(5000, 0xFF),
                new byte[6000]);

        assertThat(FontScan.of(dump).unexplained())
                .containsExactly(
                        new Unexplained(new Range(0, 8192), Unexplained.Contents.RANDOM),
                        new Unexplained(new Range(9728, 1900), Unexplained.Contents.DATA),
                        new Unexplained(new Range(11_628, 5000), Unexplained.Contents.ERASED),
                        new Unexplained(new Range(16_628, 6000), Unexplained.Contents.ZEROS));
    }
}
