package spibench.devices.lcd;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import spibench.core.Characters;
import spibench.core.InputException;
import spibench.core.Message;

/** One attempt to put a text into some cells of a glass. */
final class TextLayout {
    private static final Map<String, Segment> MARKS = Map.of(".", Segment.DP, ":", Segment.COLON);

    private final Glass glass;
    private final Field field;
    private final Set<Element.CellSegment> wanted = new LinkedHashSet<>();
    private final Map<Integer, String> characterInCell = new HashMap<>();
    private final Set<Message> undrawable = new LinkedHashSet<>();
    private final int skipped;
    private int used;

    private TextLayout(Glass glass, Field field, List<String> characters, int skipped) {
        this.glass = glass;
        this.field = field;
        this.skipped = skipped;
        used = skipped;
        characters.forEach(this::place);
        findUnwantedSegments();
    }

    /**
     * The dots that show this text in the field. A field without a name is the whole glass.
     *
     * @throws InputException naming the characters that cannot be drawn, or if the text is too long
     */
    static Set<Dot> dots(Glass glass, Field field, String text) {
        List<String> characters = SegmentFont.characters(text);
        TextLayout layout = field.alignment() == Alignment.RIGHT
                ? atTheRight(glass, field, characters)
                : new TextLayout(glass, field, characters, 0);
        if (!layout.undrawable.isEmpty()) {
            Message cause = Message.of(
                    "The glass {glass} cannot show {characters}.",
                    glass.name(),
                    Message.join(", ", List.copyOf(layout.undrawable)));
            throw new InputException(
                    field.name().isEmpty()
                                    && atTheRight(glass, field, characters).fits()
                            ? cause.then("It would fit if it were aligned to the right.")
                            : cause.then("Change the text."));
        }
        if (!layout.fits()) {
            Message needed = Message.count(layout.used, "{count} cell", "{count} cells");
            throw new InputException(
                    field.name().isEmpty()
                            ? Message.of(
                                    "The text needs {cells}, but the glass {glass} has {count}. Shorten it.",
                                    needed,
                                    glass.name(),
                                    field.cells().size())
                            : Message.of(
                                    "The text needs {cells}, but the field {field} has {count}. Shorten it.",
                                    needed,
                                    field.name(),
                                    field.cells().size()));
        }
        return layout.dots();
    }

    /** The dots of one character in one cell; empty if it cannot be shown there. */
    static Optional<Set<Dot>> inCell(Glass glass, int cell, String character) {
        TextLayout layout = new TextLayout(glass, new Field("", List.of(cell), Alignment.LEFT), List.of(character), 0);
        return layout.fits() ? Optional.of(layout.dots()) : Optional.empty();
    }

    /** Whether a point takes a cell of its own depends on where it falls, so each start is tried. */
    private static TextLayout atTheRight(Glass glass, Field field, List<String> characters) {
        for (int skipped = field.cells().size(); ; skipped--) {
            TextLayout layout = new TextLayout(glass, field, characters, skipped);
            if (skipped == 0 || layout.used <= field.cells().size()) {
                return layout;
            }
        }
    }

    private boolean fits() {
        return undrawable.isEmpty() && used <= field.cells().size();
    }

    private void place(String character) {
        Segment mark = MARKS.get(character);
        if (mark != null && used > skipped && used <= field.cells().size()) {
            int last = field.cells().get(used - 1);
            if (glass.cell(last).dots().containsKey(mark) && wanted.add(new Element.CellSegment(last, mark))) {
                return;
            }
        }
        used++;
        if (used <= field.cells().size()) {
            draw(character, field.cells().get(used - 1));
        }
    }

    private void draw(String character, int number) {
        Cell cell = glass.cell(number);
        characterInCell.put(number, character);
        Optional.ofNullable(MARKS.get(character))
                .filter(cell.dots()::containsKey)
                .map(Set::of)
                .or(() -> SegmentFont.strokes(character, cell))
                .ifPresentOrElse(
                        strokes -> strokes.forEach(segment -> wanted.add(new Element.CellSegment(number, segment))),
                        () -> refuse(number));
    }

    /** A dot that also lights another stroke or a point would change what the text says. */
    private void findUnwantedSegments() {
        wanted.stream().filter(part -> !lightsOnlyWhatIsWanted(dot(part))).forEach(part -> refuse(part.cell()));
    }

    private boolean lightsOnlyWhatIsWanted(Dot dot) {
        return glass.elementsAt(dot).stream()
                .allMatch(element -> !(element instanceof Element.CellSegment part)
                        || part.segment() == Segment.COLON
                        || !part.segment().barsAtCorner().isEmpty()
                        || wanted.contains(part));
    }

    private void refuse(int cell) {
        undrawable.add(Message.of(
                "{character} in cell {cell}",
                Characters.describe(characterInCell.getOrDefault(cell, " ").codePointAt(0)),
                cell));
    }

    /** A corner is dark whenever a bar that ends in it is. */
    private Set<Dot> dots() {
        Set<Dot> dots = new HashSet<>();
        for (Element.CellSegment part : wanted) {
            dots.add(dot(part));
            glass.cell(part.cell()).dots().forEach((segment, dot) -> {
                if (segment.barsAtCorner().contains(part.segment()) && lightsOnlyWhatIsWanted(dot)) {
                    dots.add(dot);
                }
            });
        }
        return Set.copyOf(dots);
    }

    private Dot dot(Element.CellSegment part) {
        return Objects.requireNonNull(glass.cell(part.cell()).dots().get(part.segment()));
    }
}
