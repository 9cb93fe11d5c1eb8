package spibench.devices.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.core.InputException;
import spibench.devices.files.Resources;
import spibench.devices.files.TomlSection;

class GlassTest {
    private static final Glass DM8BA10 = Glass.named("DM8BA10");
    private static final Glass SEVEN = Glass.named("generic-7seg");
    private static final Glass METER = Glass.parse(Resources.text(GlassTest.class, "version-1.toml"), "meter.toml");

    @Test
    void lettersMatchThePublicDriversOfTheDm8ba10() {
        assertThat(DM8BA10.elements()).hasSize(169);
        assertThat(DM8BA10.text("LT"))
                .isEqualTo(Nibbles.parse("1230 4c08").dots(0x20))
                .isEqualTo(DM8BA10.text("lt"));
    }

    @Test
    void digitsAreTheCustomarySevenSegmentCodes() {
        // 3F 06 5B 4F 66 6D 7D 07 and 7F 6F, low nibble first
        assertThat(SEVEN.text("01234567"))
                .isEqualTo(Nibbles.parse("f3 60 b5 f4 66 d6 d7 70").dots(0));
        assertThat(SEVEN.text("89")).isEqualTo(Nibbles.parse("f7 f6").dots(0));
    }

    @Test
    void aPointJoinsTheCharacterBeforeIt() {
        assertThat(names(SEVEN, "1.1")).containsExactly("1b", "1c", "1dp", "2b", "2c");
        assertThat(names(SEVEN, "..")).containsExactly("1dp", "2dp");
        assertThat(DM8BA10.text("1.2.3.4.5.6.7.8.9.0"))
                .containsAll(Nibbles.parse("e0e0e").dots(0x29));
    }

    @Test
    void everyShapeOfTheFontsFitsItsCell() {
        TomlSection fonts = TomlSection.parse(Resources.text(Glass.class, "segment-fonts.toml"), "fonts");
        fonts.section("seven")
                .keys()
                .forEach(character -> assertThat(SEVEN.text(character + "1")).isNotEmpty());
        fonts.section("fourteen")
                .keys()
                .forEach(character ->
                        assertThat(METER.text("  " + character).isEmpty()).isEqualTo(character.isBlank()));
        assertThat("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ{}[]%&°"
                        .chars()
                        .mapToObj(c -> DM8BA10.text(Character.toString(c))))
                .doesNotHaveDuplicates();
    }

    @Test
    void whatCannotBeShownIsNamed() {
        assertThatThrownBy(() -> SEVEN.text("1W中\n"))
                .hasMessageContaining("W (U+0057) in cell 2, 中 (U+4E2D) in cell 3, U+000A in cell 4");
        assertThatThrownBy(() -> SEVEN.text("123456789")).hasMessageContaining("needs 9 cells");
        assertThatThrownBy(() -> METER.text("2")).hasMessageContaining("2 (U+0032) in cell 1");
        assertThatThrownBy(() -> METER.icon("amp")).hasMessageContaining("volt, battery");
    }

    @Test
    void sixteenSegmentsDrawAllOfAscii() {
        Glass glass = Glass.named("dm8ba10");
        assertThat(IntStream.rangeClosed('!', '~'))
                .allMatch(
                        character -> !glass.text(Character.toString(character)).isEmpty());
        assertThat(names(glass, " :!")).containsExactly("2i", "2l", "3b", "3dp");
        assertThat(names(glass, " ".repeat(9) + "!")).containsExactly("10b");
    }

    @Test
    void aMapOfVersion1Opens() {
        assertThat(names(METER, "17:X"))
                .containsExactly("1b", "1c", "2a", "2b", "2c", "2colon", "3h", "3j", "3k", "3m");
        assertThat(METER.icon("VOLT")).isEqualTo(new Dot(4, 0));
        GlassDrawing.Shape battery = METER.drawing().shapes().stream()
                .filter(shape -> shape.name().equals("icon battery"))
                .findFirst()
                .orElseThrow();
        assertThat(battery.outlines().get(0).get(0)).isEqualTo(new GlassDrawing.Point(20 + 170, 20 + 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[[cell]];a = [32, 0]|line 2: There is no SEG32",
                "[[cell]];a = [1]|must give a SEG and a COM",
                "[[cell]];a = [1, 2];b = [1, 2]|line 3: SEG1 COM2 is given to both 1a and 1b",
                "[[cell]];a = [1, 2];a1 = [1, 3]|line 3: No cell has the segments a a1",
                "[[cell]];z = [1, 2]|unknown key 'z'",
                "[[cell]];a = [1, 2];height = 0|at least 10",
                "[[cell]];a = [1, 2];x = 99999|at most 4000",
                "[[icon]];name = '<b>';at = [0, 0]|cannot name an icon",
                "[[icon]];name = 'a';at = [0, 0];outline = ['1,2 3,4']|three or more corners",
                "[[icon]];name = 'a';at = [0, 0];[[icon]];name = 'A';at = [0, 1]|already an icon a",
                "version = 2|Upgrade",
                "name = 'empty'|names no segment"
            })
    void aBadMapIsRefusedAtItsLine(String lines, String words) {
        assertThatThrownBy(() -> Glass.parse(lines.replace(';', '\n'), "bad.toml"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void shapesLieApartAndInsideTheDrawing() {
        for (GlassDrawing drawing :
                List.of(DM8BA10.drawing(), SEVEN.drawing(), METER.drawing(), GlassDrawing.grid(LcdModel.GN1622A))) {
            List<Area> earlier = new ArrayList<>();
            for (GlassDrawing.Shape shape : drawing.shapes()) {
                Area area = area(shape);
                assertThat(area.isEmpty()).as(shape.name()).isFalse();
                assertThat(area.getBounds2D().getMaxX()).isLessThan(drawing.width());
                assertThat(area.getBounds2D().getMaxY()).isLessThan(drawing.height());
                assertThat(earlier).as(shape.name()).noneMatch(other -> overlap(area, other));
                earlier.add(area);
            }
        }
    }

    private static boolean overlap(Area one, Area other) {
        Area common = new Area(one);
        common.intersect(other);
        return !common.isEmpty();
    }

    private static Area area(GlassDrawing.Shape shape) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<GlassDrawing.Point> outline : shape.outlines()) {
            path.moveTo(outline.get(0).x(), outline.get(0).y());
            outline.forEach(point -> path.lineTo(point.x(), point.y()));
        }
        return new Area(path);
    }

    private static List<String> names(Glass glass, String text) {
        return glass.text(text).stream()
                .map(dot -> String.valueOf(glass.elements().get(dot)))
                .sorted()
                .toList();
    }
}
