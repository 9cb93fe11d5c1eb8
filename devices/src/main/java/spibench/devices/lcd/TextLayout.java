package spibench.devices.lcd;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import spibench.core.Characters;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.files.Resources;
import spibench.devices.files.TomlSection;

/** Turns one text into the dots of a glass's cells. */
final class TextLayout {
    private static final TomlSection FONTS =
            TomlSection.parse(Resources.text(TextLayout.class, "segment-fonts.toml"), "segment-fonts.toml");
    private static final Map<String, Segment> MARKS = Map.of(".", Segment.DP, ":", Segment.COLON);

    private final String glass;
    private final List<Cell> cells;
    private final Set<Dot> dots = new HashSet<>();
    private final Set<Message> undrawable = new LinkedHashSet<>();
    private int used;

    TextLayout(String glass, List<Cell> cells) {
        this.glass = glass;
        this.cells = cells;
    }

    Set<Dot> dots(String text) {
        Normalizer.normalize(text, Normalizer.Form.NFKC)
                .codePoints()
                .mapToObj(Character::toString)
                .forEach(this::place);
        if (!undrawable.isEmpty()) {
            throw new InputException(Message.of(
                    "The glass {glass} cannot show {characters}. Change the text.",
                    glass,
                    Message.join(", ", List.copyOf(undrawable))));
        }
        if (used > cells.size()) {
            throw new InputException(Message.of(
                    "The text needs {cells}, but the glass {glass} has {count}. Shorten it.",
                    Message.count(used, "{count} cell", "{count} cells"),
                    glass,
                    cells.size()));
        }
        return Set.copyOf(dots);
    }

    private void place(String character) {
        Segment mark = MARKS.get(character);
        if (mark != null && used > 0 && used <= cells.size()) {
            Dot afterLast = cells.get(used - 1).dots().get(mark);
            if (afterLast != null && dots.add(afterLast)) {
                return;
            }
        }
        used++;
        if (used <= cells.size()) {
            draw(character, cells.get(used - 1));
        }
    }

    private void draw(String character, Cell cell) {
        Optional<List<Segment>> segments = Optional.ofNullable(MARKS.get(character))
                .filter(cell.dots()::containsKey)
                .map(List::of)
                .or(() -> shape(character, cell));
        if (segments.isPresent() && cell.dots().keySet().containsAll(segments.get())) {
            segments.get().forEach(segment -> dots.add(cell.dots().get(segment)));
        } else {
            undrawable.add(
                    Message.of("{character} in cell {cell}", Characters.describe(character.codePointAt(0)), used));
        }
    }

    private static Optional<List<Segment>> shape(String character, Cell cell) {
        CellType type = cell.type();
        List<CellType> fonts = type == CellType.SIXTEEN ? List.of(type, CellType.FOURTEEN) : List.of(type);
        return Stream.of(character, character.toUpperCase(Locale.ROOT), character.toLowerCase(Locale.ROOT))
                .flatMap(spelling -> fonts.stream()
                        .map(font -> FONTS.section(Names.of(font)))
                        .filter(font -> font.has(spelling))
                        .map(font -> font.text(spelling)))
                .findFirst()
                .map(names -> Stream.of(names.split(" "))
                        .filter(name -> !name.isEmpty())
                        .flatMap(type::resolve)
                        .filter(segment -> segment != Segment.DP || cell.dots().containsKey(segment))
                        .toList());
    }
}
