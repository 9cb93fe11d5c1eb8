package spibench.tools.usecase.connect.standin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.LinkCheck;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.scan.FontScan;
import spibench.devices.font.scan.FoundFont;
import spibench.devices.image.Image;
import spibench.testkit.Bytes;

class StandInFontsTest {
    @ParameterizedTest
    @CsvSource({
        "gt32l32s0140, 0x0800C0, 70888870888870007088887808106000",
        "gt31l24m3w40, 0xC0, 70888870888870007088887808106000",
        "gt5hl32s3w, 0x2C0, A8AB0000A8AF0000A8B30000A8B50000",
        "gt20l16s1y, 0x3C080, 364949493600000006494929 1E000000"
    })
    void everyFontIsReadableAndTheVendorsCheckBytesHold(String chip, int address, String checkBytes) {
        Image image = StandInFonts.forChip(chip).orElseThrow();
        assertThat(image.bytes(new Range(address, 16))).isEqualTo(Bytes.hex(checkBytes));
        FontMap map =
                FontMap.shipped(chip).or(() -> StandInFonts.madeUpMap(chip)).orElseThrow();
        FontSource source = FontSource.of(image, chip);
        assertThat(LinkCheck.run(map, source))
                .extracting(LinkCheck.Step::outcome)
                .containsOnly(LinkCheck.Outcome.PASS);
        FontReader reader = new FontReader(map, source, Monitor.SILENT);
        for (FontTable font : map.fonts()) {
            if (font.index().order() != SlotOrder.EAN13
                    && font.index().order() != SlotOrder.CODE128
                    && !font.name().startsWith("currency")) {
                String text = font.index().isChinese() ? "你好，齄" : "0123";
                assertThat(reader.lines(text, FontChoice.of(map, font)).get(0))
                        .as(font.name())
                        .extracting(StoredGlyph::glyph)
                        .doesNotHaveDuplicates();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gt32l32s0140", "gt30l32s4w", "gt20l16s1y", "gt21l16s2w"})
    void aScanRediscoversAPublishedMapThoughEveryThousandthByteIsLost(String chip) {
        FontMap published = FontMap.shipped(chip).orElseThrow();
        byte[] dump = StandInFonts.forChip(chip)
                .orElseThrow()
                .bytes(Range.between(0, published.area().end()));
        for (int at = 1023; at < dump.length; at += 1024) {
            dump[at] = 0;
        }

        FontScan scan = FontScan.of(dump);

        assertThat(scan.fonts().stream()
                        .map(FoundFont::table)
                        .filter(StandInFontsTest::isText)
                        .map(StandInFontsTest::place))
                .containsExactlyInAnyOrderElementsOf(published.fonts().stream()
                        .filter(StandInFontsTest::isText)
                        .map(StandInFontsTest::place)
                        .toList());
        assertThat(scan.toMap(chip).codeTables()).containsExactlyInAnyOrderElementsOf(published.codeTables());
    }

    private static boolean isText(FontTable font) {
        return font.index().isChinese()
                || font.index().order() == SlotOrder.ASCII
                || font.name().startsWith("digits");
    }

    private static String place(FontTable font) {
        return Numbers.address(font.address()) + " " + font.index().order() + " "
                + font.format().height() + " " + font.format().layout();
    }

    @ParameterizedTest
    @CsvSource({"gt31l24m3w40, 29, 2, 22", "gt5hl32s3w, 19, 1, 19"})
    void aChipWithoutAMapHasEveryTableOfItsDatasheetAndAScanFindsThoseOfText(
            String chip, int fonts, int codeTables, int text) {
        FontMap map = StandInFonts.madeUpMap(chip).orElseThrow();
        Image image = StandInFonts.forChip(chip).orElseThrow();
        List<FontTable> wanted =
                map.fonts().stream().filter(StandInFontsTest::isText).toList();

        FontMap found = FontScan.of(image.bytes(map.area())).toMap(chip);

        assertThat(map.fonts()).hasSize(fonts);
        assertThat(wanted).hasSize(text);
        assertThat(found.codeTables()).hasSize(codeTables).isEqualTo(map.codeTables());
        assertThat(found.fonts().stream().map(StandInFontsTest::place))
                .containsExactlyElementsOf(
                        wanted.stream().map(StandInFontsTest::place).toList());
        assertThat(found.fonts())
                .filteredOn(font -> font.name().startsWith("digits"))
                .allMatch(font -> font.index().slotOf(':').equals(OptionalInt.of(12)));
    }

    @ParameterizedTest
    @CsvSource({"*, #..#.##.##.#", "0, #.#..##.##.#", "A, ##.#.#..#.##", "$, #..#..#..#.#", "%, #.#..#..#..#"})
    void code39HasTheStandardsBars(char character, String bars) {
        Glyph symbol = Code39.symbol(character, new GlyphFormat(12, 22, GlyphLayout.ROWS, false));

        assertThat(symbol.rows().get(0).replace('f', '#').replace('0', '.')).isEqualTo(bars);
    }

    @Test
    void aPlainFlashHasNone() {
        assertThat(StandInFonts.forChip("w25q32")).isEmpty();
    }
}
