package spibench.devices.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import spibench.testkit.Bytes;

/** The byte strings are those that the datasheets print. */
class GlyphFormatTest {
    private static Glyph decode(int width, int height, GlyphLayout layout, boolean proportional, String hex) {
        return new GlyphFormat(width, height, layout, proportional).decode(Bytes.hex(hex), 0);
    }

    private static String inkedRows(Glyph glyph) {
        return glyph.toString().lines().filter(row -> !row.matches("\\.*")).collect(Collectors.joining(" "));
    }

    @Test
    void rowsRunFromTheTopWithBitSevenLeft() {
        Glyph a = decode(8, 16, GlyphLayout.ROWS, false, "00 00 10 38 6C C6 C6 FE C6 C6 C6 C6 00 00 00 00");
        assertThat(inkedRows(a))
                .isEqualTo("...f.... ..fff... .ff.ff.. ff...ff. ff...ff. fffffff. ff...ff. ff...ff. ff...ff. ff...ff.");
        assertThat(a.rows().get(2)).isEqualTo("000f0000");
    }

    @Test
    void theRowAndColumnSamplesOfOneDatasheetAreTheSameLetter() {
        assertThat(decode(8, 16, GlyphLayout.COLUMNS, false, "00 E0 9C 82 9C E0 00 00 0F 00 00 00 00 00 0F 00"))
                .isEqualTo(decode(8, 16, GlyphLayout.ROWS, false, "00 10 28 28 28 44 44 7C 82 82 82 82 00 00 00 00"));
    }

    @Test
    void aProportionalGlyphHasTheWidthOfItsPrefix() {
        Glyph b = decode(
                16,
                16,
                GlyphLayout.COLUMNS,
                true,
                "000C 00F8F81818181818F8F0000000000000 007F7F6363636363673E1C0000000000");
        assertThat(b.width()).isEqualTo(12);
        assertThat(b.rows().get(3)).isEqualTo("0ffffffff000");
        assertThat(b.rows().get(11)).isEqualTo("0ff000000ff0");
    }

    @Test
    void aWidthOfZeroHidesNoInk() {
        assertThat(decode(8, 1, GlyphLayout.ROWS, true, "0000 60").rows()).containsExactly("0ff00000");
        assertThat(decode(8, 1, GlyphLayout.ROWS, true, "0000 00").width()).isZero();
    }

    @Test
    void grayHasTheHighNibbleLeftAndTheStrideOfTheCell() {
        Glyph a = SampleGlyph.GRAY.format().decode(SampleGlyph.GRAY.bytes(), 0);
        assertThat(inkedRows(a))
                .isEqualTo("...6f2.. ...bc7.. ..1f3e.. ..69.f2. ..b4.97. .1ffffe. .79...f3 .e3...99 1f....3b");
        assertThat(a.rows().get(4)).isEqualTo("0006f200");
        assertThat(new GlyphFormat(12, 12, GlyphLayout.GRAY, false).recordSize())
                .isEqualTo(96);
    }

    @Test
    void packedRowsShareTheirMiddleByte() {
        assertThat(decode(12, 2, GlyphLayout.PACKED, false, "80 18 01").rows())
                .containsExactly("f0000000000f", "0000000ff000");
    }

    @ParameterizedTest
    @EnumSource(SampleGlyph.class)
    void everySampleEncodesBackToItsBytes(SampleGlyph sample) {
        assertThat(sample.format().encode(sample.format().decode(sample.bytes(), 0)))
                .isEqualTo(sample.bytes());
    }

    @Property(seed = "4")
    void everyLayoutKeepsEveryDot(
            @ForAll GlyphLayout layout,
            @ForAll @IntRange(min = 1, max = 40) int cell,
            @ForAll @IntRange(min = 1, max = 40) int height,
            @ForAll boolean proportional,
            @ForAll long seed) {
        Random random = new Random(seed);
        GlyphFormat format = new GlyphFormat(layout == GlyphLayout.PACKED ? 12 : cell, height, layout, proportional);
        Glyph glyph = Glyph.of(
                proportional ? random.nextInt(format.width() + 1) : format.width(),
                height,
                (x, y) -> layout.bitsPerDot() > 1 ? random.nextInt(16) : random.nextInt(2) * Glyph.INK);
        assertThat(format.decode(format.encode(glyph), 0)).isEqualTo(glyph);
    }
}
