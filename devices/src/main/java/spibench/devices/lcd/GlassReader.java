package spibench.devices.lcd;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.files.TomlSection;

/** Reads a glass map file. Its keys may be in any letter case. */
final class GlassReader {
    static final int VERSION = 1;

    private static final int LARGEST_COORDINATE = 4000;
    private static final int LEAST_HEIGHT = 10;
    private static final List<String> PLACE_KEYS = List.of("x", "y", "height");

    private final List<Cell> cells = new ArrayList<>();
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();
    private final LcdModule module;

    private GlassReader(LcdModule module) {
        this.module = module;
    }

    static Glass read(TomlSection source, String usualName) {
        TomlSection file = source.ignoringCase();
        file.version(VERSION);
        file.allow(
                "version",
                "name",
                "description",
                "driver",
                "bias",
                "coms",
                "lines",
                "volts",
                "mapped",
                "cell",
                "icon",
                "field");
        GlassReader reader = new GlassReader(ModuleReader.read(file));
        file.sections("cell").forEach(reader::readCell);
        file.sections("icon").forEach(reader::readIcon);
        file.sections("field").forEach(reader::readField);
        if (reader.symbols.isEmpty()
                && reader.cells.stream().allMatch(cell -> cell.dots().isEmpty())
                && !file.has("mapped")) {
            throw file.error("cell", Message.of("the map names no segment. Add a [[cell]] or an [[icon]]."));
        }
        return new Glass(
                file.has("name") ? file.text("name") : usualName,
                file.has("description") ? file.text("description") : "",
                reader.module,
                reader.cells,
                reader.symbols,
                reader.fields);
    }

    /** A cell without a place follows the one before it. */
    private void readCell(TomlSection section) {
        section.allow(Stream.concat(Stream.of(Segment.values()).map(Names::of), PLACE_KEYS.stream())
                .toArray(String[]::new));
        Map<Segment, Dot> dots = new EnumMap<>(Segment.class);
        for (String key : section.keys()) {
            if (!PLACE_KEYS.contains(key)) {
                Segment segment = Names.parse(Segment.class, Message.of("segment"), key);
                section.at(key, () -> new Element.CellSegment(cells.size() + 1, segment));
                dots.put(segment, dot(section, key));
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
        if (symbols.stream().anyMatch(symbol -> symbol.icon().equals(icon))) {
            throw section.error(
                    "name", Message.of("there is already an icon {name}. Give each its own name.", icon.name()));
        }
        Symbol plain = Symbol.plain(icon, dot(section, "at"));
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

    private void readField(TomlSection section) {
        section.allow("name", "cells", "align");
        String name = section.text("name").toLowerCase(Locale.ROOT);
        if (!name.matches("[\\p{L}\\p{N}_-]{1,24}")
                || fields.stream().anyMatch(field -> field.name().equals(name))) {
            throw section.error(
                    "name", Message.of("give each field its own name, of up to 24 letters, digits and hyphens."));
        }
        List<Integer> numbers = section.integers("cells");
        if (numbers.isEmpty()
                || Set.copyOf(numbers).size() < numbers.size()
                || numbers.stream().anyMatch(number -> number < 1 || number > cells.size())) {
            throw section.error(
                    "cells",
                    Message.of(
                            "'cells' must list different cells from 1 to {last}, as in cells = [1, 2].", cells.size()));
        }
        fields.add(new Field(
                name, numbers, section.has("align") ? section.choice("align", Alignment.class) : Alignment.LEFT));
    }

    private Dot dot(TomlSection section, String key) {
        List<Integer> lines = section.integers(key);
        if (lines.size() != 2) {
            throw section.error(key, Message.of("'{key}' must give a SEG and a COM, as in {key} = [12, 3].", key));
        }
        return section.at(key, () -> {
            Dot dot = new Dot(lines.get(0), lines.get(1));
            module.checkDots(List.of(dot));
            return dot;
        });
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
