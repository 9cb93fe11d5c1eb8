package spibench.devices.vfd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static spibench.devices.vfd.TubeOnBench.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.InputException;
import spibench.devices.files.Resources;

class VfdTextTest {
    private static final Dots HEART = Dots.parse("...../.#.#./#####/#####/.###./..#../.....");

    private static String codes(VfdFrame frame) {
        return HexFormat.of().formatHex(frame.dcram(), 1, frame.model().grids());
    }

    private static VfdText line(String text, GlyphSlots slots) {
        return new VfdText(text, List.of(), slots);
    }

    @Test
    void theRomIsNeitherAsciiNorLatin1() {
        assertThat(codes(text("A$~°¤éä£µ"))).isEqualTo("41ab1fbb248291aab8202020");
    }

    @Test
    void otherSpellingsOfACharacterUseTheRom() {
        assertThat(codes(text("e\u0301Ａ—μ"))).startsWith("82412db820");
    }

    @Test
    void allOfAsciiCanBeShown() {
        assertThat(IntStream.rangeClosed(' ', '~'))
                .allMatch(character -> CharacterSet.of(VfdModel.FUTABA_13_ST_84GINK)
                        .find(character)
                        .isPresent());
    }

    @ParameterizedTest
    @CsvSource({
        "ż, ..#../...../#####/...#./..#../.#.../#####",
        "Ē, .###./...../#####/#..../####./#..../#####",
        "ę, ...../.###./#...#/#####/#..../.###./...##",
        "ī, .###./...../.##../..#../..#../..#../.###."
    })
    void accentedLettersAreComposed(String letter, String rows) {
        assertThat(text(letter).cells().get(0)).hasToString(rows);
    }

    @Test
    void drawnCharactersShareSlotsAndAvoidGlyphsAndIcons() {
        GlyphSlots slots = GlyphSlots.EMPTY.with(5, HEART);
        VfdFrame frame = new VfdText("`ż`{5}{4}", List.of(Icon.REC), slots).frame();
        assertThat(codes(frame)).startsWith("060406057b347d20");
        assertThat(frame.cgram()).containsEntry(5, HEART).containsEntry(7, Dots.parse("00 00 01 00 00"));
        assertThatThrownBy(() -> frame.slots().with(4, HEART)).hasMessageContaining("Slot 4 draws a character");
        assertThat(frame.slots().with(3, HEART).glyphs()).containsOnlyKeys(3, 5);
    }

    @Test
    void whatCannotBeShownIsNamed() {
        assertThatThrownBy(() -> text("a中\n😀"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("中 (U+4E2D), U+000A, 😀 (U+1F600)");
        assertThatThrownBy(() -> text("żłęąůťā`")).hasMessageContaining("No glyph slot is left for ` (U+0060)");
        assertThatThrownBy(() -> text("thirteen cell")).hasMessageContaining("13 cells");
    }

    @Test
    void scrollingRunsFromTheStartToTheEnd() {
        assertThat(line("abcdefghijklmn", GlyphSlots.EMPTY).scrolling())
                .extracting(VfdFrame::cells)
                .containsExactly(
                        text("abcdefghijkl").cells(),
                        text("bcdefghijklm").cells(),
                        text("cdefghijklmn").cells());
        assertThat(line("", GlyphSlots.EMPTY).scrolling()).hasSize(1);
    }

    @Test
    void loopingComesRoundAfterAGap() {
        List<VfdFrame> frames = line("abcdefghijklmn", GlyphSlots.EMPTY).looping();
        assertThat(frames.get(12).cells()).isEqualTo(text("mn    abcdef").cells());
        assertThat(frames.get(frames.size() - 1).cells())
                .isEqualTo(text(" abcdefghijk").cells());
    }

    @Test
    void slotsAreReusedAsTextScrollsBy() {
        assertThat(line("ż ł ę ą ů ť ā ` ē ī", GlyphSlots.EMPTY).scrolling()).hasSize(8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0C1E3C1E0C", "0x0c, 0x1e, 0x3c, 0x1e, 0x0c", "00000\n01010\n11111\n11111\n01110\n00100\n00000\n"
            })
    void aPatternHasSeveralSpellings(String pattern) {
        assertThat(Dots.parse(pattern)).isEqualTo(HEART);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0C1E3C1E", "FF00000000", "#####/#####", "######/...../...../...../...../...../....."})
    void aBadPatternIsRefused(String pattern) {
        assertThatThrownBy(() -> Dots.parse(pattern)).isInstanceOf(InputException.class);
    }

    @Test
    void aGlyphFileOfVersion1OpensAndIsWrittenTheSame(@TempDir Path folder) throws IOException {
        String fixture = Resources.text(VfdTextTest.class, "glyphs-version-1.toml");
        GlyphSlots slots = GlyphSlots.load(Files.writeString(folder.resolve("old.toml"), fixture));
        assertThat(slots).isEqualTo(new GlyphSlots(Map.of(0, HEART), Set.of(5, 6)));
        slots.save(folder.resolve("new/glyphs.toml"));
        assertThat(folder.resolve("new/glyphs.toml")).hasContent(fixture);
    }
}
