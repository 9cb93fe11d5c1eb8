package spibench.devices.vfd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.core.Message;
import spibench.core.Names;

/** The test patterns of one model. */
final class TubePatterns {
    /** Wear shows best when the tube is dim. */
    private static final int WEAR_LEVEL = 40;

    private static final List<Integer> OTHER_WEAR_LEVELS = List.of(240, 120, 10);
    private static final int GRAY_LEVEL = 40;

    private final VfdModel model;

    TubePatterns(VfdModel model) {
        this.model = model;
    }

    /** Enough to show any fault. The last is text, which may stay on the tube. */
    List<TestPattern> usual() {
        List<TestPattern> patterns = new ArrayList<>(List.of(
                bright(
                        "all-on",
                        Message.of("Everything on the tube is lit, and equally bright."),
                        field(Dots.FULL, model.icons())),
                bright("all-off", Message.of("Nothing is lit, not even faintly."), field(Dots.BLANK, List.of())),
                everyCell(
                        "checker-1",
                        Message.of("Every cell shows a checkerboard with lit corners."),
                        (column, row) -> (column + row) % 2 == 0),
                everyCell(
                        "checker-2",
                        Message.of("Every cell shows a checkerboard with dark corners."),
                        (column, row) -> (column + row) % 2 == 1),
                even(WEAR_LEVEL)));
        if (model.hasGray()) {
            Gray rightHalf = new Gray(Map.of(Gray.Output.DOTS, GRAY_LEVEL), Gray.parseCells("7-12"));
            patterns.add(new TestPattern(
                    "gray",
                    Message.of("Cells 7 to 12 are dimmer than cells 1 to 6."),
                    field(Dots.FULL, List.of()),
                    Vfd.BRIGHTEST,
                    rightHalf));
        }
        VfdFrame sample = new VfdText(model, model.romSample(), List.of(), GlyphSlots.EMPTY).frame();
        patterns.add(new TestPattern(
                "characters",
                Message.of("The tube reads: {text}", model.romSample()),
                sample,
                Vfd.USUAL_BRIGHTNESS,
                Gray.OFF));
        return patterns;
    }

    /** Single rows, columns, grids and groups of icons, and more levels. */
    List<TestPattern> further() {
        Stream<TestPattern> rows = IntStream.rangeClosed(1, Dots.HEIGHT)
                .mapToObj(n -> outputs(
                        "row-" + n,
                        Message.of("Every cell shows only row {row} from the top.", n),
                        (column, row) -> row == n - 1));
        Stream<TestPattern> columns = IntStream.rangeClosed(1, Dots.WIDTH)
                .mapToObj(n -> outputs(
                        "column-" + n,
                        Message.of("Every cell shows only column {column} from the left.", n),
                        (column, row) -> column == n - 1));
        // A whole row hides a short inside it, and a column does not tell its row.
        Stream<TestPattern> alternate = IntStream.rangeClosed(1, Dots.HEIGHT)
                .mapToObj(n -> outputs(
                        "alternate-" + n,
                        Message.of("Every cell shows only dots 1, 3 and 5 of row {row}.", n),
                        (column, row) -> row == n - 1 && column % 2 == 0));
        Stream<TestPattern> icons = model.icons().stream()
                .map(Icon::group)
                .distinct()
                .map(group -> bright("icons-" + Names.of(group), describe(group), field(Dots.BLANK, group.icons())));
        return Stream.of(
                        rows,
                        columns,
                        alternate,
                        IntStream.range(0, model.grids()).mapToObj(this::grid),
                        icons,
                        OTHER_WEAR_LEVELS.stream().map(this::even))
                .flatMap(Function.identity())
                .toList();
    }

    private TestPattern grid(int address) {
        String name = "grid-" + (address + 1);
        int cell = address + 1 - model.firstAddress();
        if (cell < 1) {
            List<Icon> ends = model.icons().stream()
                    .filter(icon -> icon.group().isOnFirstGrid())
                    .toList();
            return bright(
                    name, Message.of("Only the icons at both ends of the tube are lit."), field(Dots.BLANK, ends));
        }
        List<Dots> cells = new ArrayList<>(Collections.nCopies(cell - 1, Dots.BLANK));
        cells.add(Dots.FULL);
        List<Icon> above = model.icons().stream()
                .filter(icon -> icon.group() == Icon.Group.TOP && icon.position() == cell)
                .toList();
        return bright(
                name,
                above.isEmpty()
                        ? Message.of("Only cell {cell} is lit.", cell)
                        : Message.of("Only cell {cell} and the icon above it are lit.", cell),
                VfdFrame.of(model, cells, above, GlyphSlots.EMPTY));
    }

    private static Message describe(Icon.Group group) {
        return switch (group) {
            case LEFT -> Message.of("Only these are lit: power and REC in red; radio, TV, SAT, TER and FILE.");
            case DISC -> Message.of("Only the disc is lit: its eight sectors, its ring and the play triangle.");
            case FORMATS -> Message.of("Only these are lit: 1080p, 1080i, 720p, 576 i p and 480 i p.");
            case TOP -> Message.of("Only the twelve icons above the cells are lit, with the clock in red.");
            case COLONS -> Message.of("Only the colons after cells 6, 8 and 10 are lit.");
        };
    }

    private TestPattern even(int level) {
        return new TestPattern(
                "even-" + level,
                Message.of("All dots are equally bright at level {level}, with no ghost of old text.", level),
                field(Dots.FULL, List.of()),
                level,
                Gray.OFF);
    }

    /** The icons at the ends share their outputs with the dots, and an output that is stuck on lights both. */
    private TestPattern outputs(String name, Message inCells, Dots.Shape shape) {
        Dots dots = Dots.of(shape);
        List<Icon> icons = model.icons().stream()
                .filter(icon -> icon.group().isOnFirstGrid() && (dots.bits() >> icon.position() & 1) != 0)
                .toList();
        return bright(
                name,
                icons.isEmpty() ? inCells : inCells.then("The icons in the picture are lit too."),
                field(dots, icons));
    }

    private TestPattern everyCell(String name, Message expected, Dots.Shape shape) {
        return bright(name, expected, field(Dots.of(shape), List.of()));
    }

    private static TestPattern bright(String name, Message expected, VfdFrame frame) {
        return new TestPattern(name, expected, frame, Vfd.BRIGHTEST, Gray.OFF);
    }

    private VfdFrame field(Dots dots, List<Icon> icons) {
        return VfdFrame.of(model, Collections.nCopies(model.cells(), dots), icons, GlyphSlots.EMPTY);
    }
}
