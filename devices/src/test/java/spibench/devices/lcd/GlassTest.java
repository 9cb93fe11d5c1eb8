package spibench.devices.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.InputException;
import spibench.devices.files.Resources;
import spibench.devices.files.TomlSection;

class GlassTest {
    private static final Glass DM8BA10 = Glass.named("DM8BA10");
    private static final Glass SEVEN = Glass.named("generic-7seg");
    private static final Glass METER = Glass.parse(Resources.text(GlassTest.class, "version-1.toml"), "meter.toml");

    private static final Glass CORNERS = Glass.parse("""
            [[CELL]]
            A = [0, 0]
            B = [0, 1]
            C = [0, 2]
            D = [0, 3]
            E = [0, 4]
            F = [0, 5]
            G = [0, 6]
            TL = [1, 0]
            TR = [1, 1]
            ML = [1, 2]
            MR = [1, 3]
            BL = [1, 4]
            BR = [1, 5]
            """, "corners");

    @Test
    void cornersJoinTheBarsThatMeetInThem() {
        assertThat(names(CORNERS, "7")).containsExactly("1a", "1b", "1br", "1c", "1mr", "1tl", "1tr");
        assertThat(CORNERS.text("8")).hasSize(13);
        assertThat(CORNERS.reading(CORNERS.text("4"))).isEqualTo("4");
    }

    /** The tens of a clock's hours: a, d, e and g share a dot, which is enough for 1 and 2. */
    @Test
    void aSharedDotShowsOnlyTheCharactersThatWantAllOfIt() {
        Glass tens =
                Glass.parse("[[cell]]\na = [0, 0]\nd = [0, 0]\ne = [0, 0]\ng = [0, 0]\nb = [0, 1]\nc = [0, 2]", "tens");
        assertThat(tens.text("2")).containsOnly(new Dot(0, 0), new Dot(0, 1));
        assertThat(tens.text("1")).containsOnly(new Dot(0, 1), new Dot(0, 2));
        assertThatThrownBy(() -> tens.text("7")).hasMessageContaining("7 (U+0037) in cell 1");
    }

    @Test
    void textIsAlignedRightWithItsPointWhereTheGlassHasOne() {
        Glass pdc = Glass.named("pdc-6x1");
        assertThat(pdc.reading(pdc.text("1.5", Alignment.RIGHT))).isEqualTo("    1.5");
        assertThat(pdc.reading(pdc.text(Map.of("VALUE", "-.25")))).isEqualTo("   -.25");
        assertThat(pdc.text("", Alignment.RIGHT)).isEmpty();
        assertThatThrownBy(() -> pdc.text("1.5")).hasMessageContaining("aligned to the right");
        assertThatThrownBy(() -> pdc.text(Map.of("value", "1234567"))).hasMessageContaining("the field value has 6");
        assertThatThrownBy(() -> pdc.text(Map.of("volts", "1"))).hasMessageContaining("Choose from: value");
    }

    @Test
    void eachFieldKeepsToItsCells() {
        Glass two = Glass.parse(Resources.text(Glass.class, "glass/generic-7seg.toml") + """
                [[field]]
                name = "hours"
                cells = [1, 2]
                align = "right"
                [[field]]
                name = "day"
                cells = [6, 7, 8]
                [[field]]
                name = "all"
                cells = [2, 3]
                """, "two");
        assertThat(two.reading(two.text(Map.of("hours", "9", "day", "31")))).isEqualTo(" 9   31 ");
        assertThatThrownBy(() -> two.text(Map.of("hours", "9", "all", "1"))).hasMessageContaining("share cell 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"10²", "CO₂", "½", "5㎡", "①", "10⁻", "xⁿ"})
    void aRaisedOrLoweredCharacterIsNotShownAsAPlainOne(String text) {
        assertThatThrownBy(() -> DM8BA10.text(text)).hasMessageContaining("cannot show");
    }

    @Test
    void lookAlikesAreShownAsTheirPlainForms() {
        assertThat(DM8BA10.text("−５．２℃")).isEqualTo(DM8BA10.text("-5.2°C"));
    }

    @Test
    void lowerCaseAndBracketsHaveShapesOfTheirOwn() {
        assertThat("abcdefghijklmnopqrstuvwyzABCDEFGHIJKLMNOPQRSTUVWXYZ()<>[]{}|1"
                        .chars()
                        .mapToObj(c -> DM8BA10.text(Character.toString(c))))
                .doesNotHaveDuplicates();
        assertThat("abcdefghijklmnopqrstuvwyzABCDEFGHIJKLMNOPQRSTUVWXYZ()<>"
                        .chars()
                        .mapToObj(c -> METER.text("  " + (char) c)))
                .doesNotHaveDuplicates();
    }

    @Test
    void lettersMatchThePublicDriversOfTheDm8ba10() {
        assertThat(DM8BA10.elements()).hasSize(169);
        assertThat(DM8BA10.text("LT")).isEqualTo(Nibbles.parse("1230 4c08").dots(0x20));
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
                "[[cell]];a = [1, 2];A = [1, 3]|one spelling",
                "driver = 'ht1621';[[cell]];a = [1, 2]|line 1: these three go together",
                "bias = '1/3';coms = 4;[[cell]];a = [1, 2]|line 1: these three go together",
                "driver = 'ht1621';bias = '1/4';coms = 4|line 2: There is no bias",
                "driver = 'ht1621';bias = '1/2';coms = 8|line 3: An HT1621 drives",
                "driver = 'ht1621';bias = '1/2';coms = 2;[[cell]];a = [1, 2]|line 5: COM2 is used",
                "lines = ['cs', 'rd']|must list cs, wr and data",
                "volts = 12|2.7 to 5.2 V",
                "[[cell]];a = [1, 2];[[field]];name = 'x';cells = [2]|line 5: 'cells' must list",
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
        for (GlassDrawing drawing : List.of(
                DM8BA10.drawing(),
                SEVEN.drawing(),
                METER.drawing(),
                CORNERS.drawing(),
                Glass.named("pdc-6x1").drawing(),
                GlassDrawing.grid(LcdModel.GN1622A))) {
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
