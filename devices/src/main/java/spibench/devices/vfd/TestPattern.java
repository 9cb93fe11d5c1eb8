package spibench.devices.vfd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.core.Names;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Step;

/**
 * One step of the tube's bench test. Every pattern goes through RAM, because Futaba forbids the all-on command.
 *
 * @param expectation what a good tube shows, in words
 */
public record TestPattern(String name, String expectation, VfdFrame frame, int dimming, Gray gray) {
    private static final List<Integer> WEAR_LEVELS = List.of(240, 120, 40, 10);
    private static final int GRAY_LEVEL = 40;

    /** Characters from all over the ROM; a tube with another ROM gets the last five wrong. */
    private static final String ROM_SAMPLE = "Ag 09 #$~°é£";

    /** The bench test. All its steps are visual, so without a judge none of them passes. */
    public static BenchTest benchTest(Vfd vfd) {
        return new BenchTest(
                "vfd",
                all().stream()
                        .<Step>map(pattern ->
                                new Step.Visual(pattern.name, pattern.expectation, () -> pattern.showOn(vfd)))
                        .toList());
    }

    /** The patterns in the test's order. The last is text, so that the test does not leave the tube fully lit. */
    public static List<TestPattern> all() {
        return Stream.of(wholeTube(), rows(), columns(), grids(), icons(), levels(), Stream.of(characters()))
                .flatMap(Function.identity())
                .toList();
    }

    /** Shows this pattern on a tube in any state. */
    void showOn(Vfd vfd) {
        vfd.init(frame, dimming);
        if (!gray.equals(Gray.OFF)) {
            vfd.gray(gray);
        }
    }

    private static Stream<TestPattern> wholeTube() {
        return Stream.of(
                bright("all-on", "Every dot, icon and colon is lit.", field(Dots.FULL, List.of(Icon.values()))),
                bright("all-off", "Nothing is lit, not even faintly.", field(Dots.BLANK, List.of())),
                everyCell("checker-1", "a checkerboard with lit corners", (column, row) -> (column + row) % 2 == 0),
                everyCell("checker-2", "a checkerboard with dark corners", (column, row) -> (column + row) % 2 == 1));
    }

    private static Stream<TestPattern> rows() {
        return IntStream.rangeClosed(1, Dots.HEIGHT)
                .mapToObj(n -> everyCell("row-" + n, "only row " + n + " from the top", (column, row) -> row == n - 1));
    }

    private static Stream<TestPattern> columns() {
        return IntStream.rangeClosed(1, Dots.WIDTH)
                .mapToObj(n -> everyCell(
                        "column-" + n, "only column " + n + " from the left", (column, row) -> column == n - 1));
    }

    private static Stream<TestPattern> grids() {
        List<Icon> ends = Stream.of(Icon.values())
                .filter(icon -> icon.group().isOnFirstGrid())
                .toList();
        return Stream.concat(
                Stream.of(
                        bright("grid-1", "Only the icons at both ends of the tube are lit.", field(Dots.BLANK, ends))),
                Icon.Group.TOP.icons().stream().map(TestPattern::gridUnder));
    }

    private static TestPattern gridUnder(Icon icon) {
        int cell = icon.position();
        List<Dots> cells = new ArrayList<>(Collections.nCopies(cell - 1, Dots.BLANK));
        cells.add(Dots.FULL);
        return bright(
                "grid-" + (cell + 1),
                "Only cell " + cell + " and the " + icon.id() + " icon above it are lit.",
                VfdFrame.of(cells, List.of(icon), GlyphSlots.EMPTY));
    }

    private static Stream<TestPattern> icons() {
        return Stream.of(Icon.Group.values())
                .map(group -> bright(
                        "icons-" + Names.of(group),
                        "Only these are lit: " + describe(group) + ".",
                        field(Dots.BLANK, group.icons())));
    }

    private static String describe(Icon.Group group) {
        return switch (group) {
            case LEFT -> "power and REC in red; radio, TV, SAT, TER and FILE";
            case DISC -> "the disc's eight sectors, its ring and the play triangle";
            case FORMATS -> "1080p, 1080i, 720p, 576 i p and 480 i p";
            case TOP -> "the twelve icons above the cells, with the clock in red";
            case COLONS -> "the colons after cells 6, 8 and 10";
        };
    }

    private static Stream<TestPattern> levels() {
        VfdFrame even = field(Dots.FULL, List.of());
        Gray rightHalf = new Gray(Map.of(Gray.Output.DOTS, GRAY_LEVEL), Gray.parseCells("7-12"));
        return Stream.concat(
                WEAR_LEVELS.stream()
                        .map(level -> new TestPattern(
                                "even-" + level,
                                "All dots are equally bright at level " + level + ", with no ghost of old text.",
                                even,
                                level,
                                Gray.OFF)),
                Stream.of(new TestPattern(
                        "gray", "Cells 7 to 12 are dimmer than cells 1 to 6.", even, Vfd.BRIGHTEST, rightHalf)));
    }

    private static TestPattern characters() {
        VfdFrame frame = new VfdText(ROM_SAMPLE, List.of(), GlyphSlots.EMPTY).frame();
        return new TestPattern("characters", "The tube reads: " + ROM_SAMPLE, frame, Vfd.USUAL_BRIGHTNESS, Gray.OFF);
    }

    private static TestPattern everyCell(String name, String look, Dots.Shape shape) {
        return bright(name, "Every cell shows " + look + ".", field(Dots.of(shape), List.of()));
    }

    private static TestPattern bright(String name, String expectation, VfdFrame frame) {
        return new TestPattern(name, expectation, frame, Vfd.BRIGHTEST, Gray.OFF);
    }

    private static VfdFrame field(Dots dots, List<Icon> icons) {
        return VfdFrame.of(Collections.nCopies(VfdFrame.CELLS, dots), icons, GlyphSlots.EMPTY);
    }
}
