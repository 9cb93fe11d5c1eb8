package spibench.devices.lcd;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.files.TomlSection;

/** Reads a glass map file and checks that no dot is used twice. */
final class GlassReader {
    static final int VERSION = 1;

    private static final int LARGEST_COORDINATE = 4000;
    private static final int LEAST_HEIGHT = 10;
    private static final List<String> PLACE_KEYS = List.of("x", "y", "height");

    private final List<Cell> cells = new ArrayList<>();
    private final List<Symbol> symbols = new ArrayList<>();
    private final Map<Dot, Element> used = new HashMap<>();

    private GlassReader() {}

    static Glass read(TomlSection file, String usualName) {
        file.version(VERSION);
        file.allow("version", "name", "description", "mapped", "cell", "icon");
        GlassReader reader = new GlassReader();
        file.sections("cell").forEach(reader::readCell);
        file.sections("icon").forEach(reader::readIcon);
        if (reader.used.isEmpty() && !file.has("mapped")) {
            throw file.error("cell", Message.of("the map names no segment. Add a [[cell]] or an [[icon]]."));
        }
        return new Glass(
                file.has("name") ? file.text("name") : usualName,
                file.has("description") ? file.text("description") : "",
                reader.cells,
                reader.symbols);
    }

    /** A cell without a place follows the one before it. */
    private void readCell(TomlSection section) {
        section.allow(Stream.concat(Stream.of(Segment.values()).map(Names::of), PLACE_KEYS.stream())
                .toArray(String[]::new));
        Map<Segment, Dot> dots = new EnumMap<>(Segment.class);
        for (String key : section.keys()) {
            if (!PLACE_KEYS.contains(key)) {
                Segment segment = Names.parse(Segment.class, "segment", key);
                dots.put(
                        segment,
                        claim(section, key, section.at(key, () -> new Element.CellSegment(cells.size() + 1, segment))));
                section.at(key, () -> CellType.of(dots.keySet()));
            }
        }
        Cell before = cells.isEmpty() ? null : cells.get(cells.size() - 1);
        int height = coordinate(section, "height", before == null ? Cell.USUAL_HEIGHT : before.height());
        if (height < LEAST_HEIGHT) {
            throw section.error(
                    "height",
                    Message.of("'height' must be at least {least}. The usual cell is 100 high.", LEAST_HEIGHT));
        }
        cells.add(new Cell(
                dots,
                coordinate(section, "x", before == null ? 0 : before.nextX()),
                coordinate(section, "y", before == null ? 0 : before.y()),
                height));
    }

    private void readIcon(TomlSection section) {
        section.allow("name", "at", "label", "x", "y", "outline");
        Element.Icon icon = section.parsed("name", Element.Icon::new);
        if (used.containsValue(icon)) {
            throw section.error(
                    "name", Message.of("there is already an icon {name}. Give each its own name.", icon.name()));
        }
        Symbol plain = Symbol.plain(icon, claim(section, "at", icon));
        String label = section.has("label") ? section.text("label") : plain.label();
        if (label.isBlank() || label.length() > GlassLayout.LONGEST_LABEL) {
            throw section.error("label", Message.of("a label has 1 to {most} characters.", GlassLayout.LONGEST_LABEL));
        }
        Optional<GlassDrawing.Point> corner = section.has("x") || section.has("y")
                ? Optional.of(new GlassDrawing.Point(coordinate(section, "x", 0), coordinate(section, "y", 0)))
                : Optional.empty();
        List<List<GlassDrawing.Point>> outlines = section.texts("outline").stream()
                .map(text -> section.at("outline", () -> polygon(text)))
                .toList();
        symbols.add(new Symbol(icon, plain.dot(), label, outlines, corner));
    }

    private Dot claim(TomlSection section, String key, Element element) {
        List<Integer> lines = section.integers(key);
        if (lines.size() != 2) {
            throw section.error(key, Message.of("'{key}' must give a SEG and a COM, as in {key} = [12, 3].", key));
        }
        Dot dot = section.at(key, () -> new Dot(lines.get(0), lines.get(1)));
        Element earlier = used.putIfAbsent(dot, element);
        if (earlier != null) {
            throw section.error(
                    key,
                    Message.of(
                            "{dot} is given to both {first} and {second}. Correct one of them.",
                            dot,
                            earlier,
                            element));
        }
        return dot;
    }

    private static int coordinate(TomlSection section, String key, int otherwise) {
        int value = section.integer(key, otherwise);
        if (value > LARGEST_COORDINATE && section.has(key)) {
            throw section.error(
                    key,
                    Message.of("'{key}' must be at most {most}. The usual cell is 100 high.", key, LARGEST_COORDINATE));
        }
        return value;
    }

    /** Corners as in SVG's {@code points}. */
    private static List<GlassDrawing.Point> polygon(String text) {
        List<String> numbers = List.of(text.strip().split("[\\s,]+"));
        if (numbers.size() < 6
                || numbers.size() % 2 != 0
                || !numbers.stream().allMatch(number -> number.matches("[0-9]{1,3}(\\.[0-9]+)?"))) {
            throw new InputException(
                    Message.of("an outline is three or more corners from 0 to 999, as in '0,20 10,0 20,20'."));
        }
        return IntStream.range(0, numbers.size() / 2)
                .mapToObj(i -> new GlassDrawing.Point(
                        Double.parseDouble(numbers.get(2 * i)), Double.parseDouble(numbers.get(2 * i + 1))))
                .toList();
    }
}
