package spibench.decode.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.decode.Scope;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;

class FetchedGlyphTest {
    private static final Chip CHIP = ChipCatalog.standard().named("gt31l24m3w40");

    @Test
    void aMapNamesEachFetchHoweverItIsSplitUp() throws IOException {
        FontTable font =
                new FontTable("a", 0x1000, new GlyphFormat(8, 8, GlyphLayout.ROWS, false), GlyphIndex.list("Helo"));
        Scope scope = Scope.flash()
                .spi("03 001000", "11".repeat(16))
                .spi("03 001010", "22".repeat(4))
                .spi("03 001014", "22".repeat(4))
                .spi("03 001010", "22".repeat(9))
                .spi("03 002000", "33".repeat(8));

        List<FetchedGlyph> glyphs =
                FetchedGlyph.byMap(MemoryTrafficTest.decode(scope, CHIP), new FontMap("m", List.of(font), List.of()));

        assertThat(glyphs.stream().map(glyph -> glyph.character().orElseThrow()).collect(Collectors.joining()))
                .isEqualTo("Hell");
    }

    /** The glyph is read two bytes at a time, as a library with a small buffer would. */
    @ParameterizedTest
    @CsvSource({
        "8,16,ROWS",
        "8,16,COLUMNS",
        "16,16,ROWS",
        "16,16,COLUMNS",
        "24,24,ROWS",
        "32,32,ROWS",
        "16,16,GRAY",
        "16,32,ROWS"
    })
    void withoutAMapTheShapeIsGuessed(int width, int height, GlyphLayout layout) throws IOException {
        GlyphFormat format = new GlyphFormat(width, height, layout, false);
        int pen = height / 12;
        Glyph letter = Glyph.of(width, height, (x, y) -> {
            boolean stem = x >= 1 && x <= pen + 1 && y > 1;
            boolean bar = (y > 1 && y <= pen + 1) || (y >= height / 2 && y < height / 2 + pen && x < width * 2 / 3);
            return stem || (bar && x > 0 && x < width - 1) ? Glyph.INK : 0;
        });
        byte[] bytes = format.encode(letter);
        Scope scope = Scope.flash();
        for (int at = 0; at < bytes.length; at += 2) {
            scope.spi("03%06x".formatted(0x123 + at), HexFormat.of().formatHex(bytes, at, at + 2));
        }

        assertThat(FetchedGlyph.byShape(MemoryTrafficTest.decode(scope, CHIP), Optional.empty()))
                .singleElement()
                .satisfies(glyph -> {
                    assertThat(glyph.address()).isEqualTo(0x123);
                    assertThat(glyph.format()).isEqualTo(format);
                    assertThat(glyph.picture()).isEqualTo(letter);
                });
    }
}
