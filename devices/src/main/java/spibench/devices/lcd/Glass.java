package spibench.devices.lcd;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.files.Resources;
import spibench.devices.files.TomlSection;

/** A glass map: which segments and icons each dot lights, where they lie, and the module that they are on. Immutable. */
public final class Glass {
    /** The maps that ship with the library. */
    public static final List<String> BUILT_IN = List.of("dm8ba10", "generic-7seg", "pdc-6x1");

    private final String name;
    private final String description;
    private final List<Cell> cells;
    private final List<Symbol> symbols;
    private final List<Field> fields;
    private final LcdModule module;
    private final Map<Element, Dot> dots = new LinkedHashMap<>();
    private final Map<Dot, List<Element>> lit = new LinkedHashMap<>();

    Glass(
            String name,
            String description,
            LcdModule module,
            List<Cell> cells,
            List<Symbol> symbols,
            List<Field> fields) {
        this.name = name;
        this.description = description;
        this.module = module;
        this.cells = List.copyOf(cells);
        this.symbols = List.copyOf(symbols);
        this.fields = List.copyOf(fields);
        for (int i = 0; i < cells.size(); i++) {
            int number = i + 1;
            cells.get(i).dots().forEach((segment, dot) -> dots.put(new Element.CellSegment(number, segment), dot));
        }
        symbols.forEach(symbol -> dots.put(symbol.icon(), symbol.dot()));
        dots.forEach((element, dot) ->
                lit.computeIfAbsent(dot, first -> new ArrayList<>()).add(element));
    }

    /**
     * One of {@link #BUILT_IN}, in any letter case.
     *
     * @throws InputException for any other name
     */
    public static Glass named(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        if (!BUILT_IN.contains(key)) {
            throw new InputException(Message.of("Unknown glass '{name}'.", name)
                    .then("Choose from {maps}, or name a map file.", String.join(", ", BUILT_IN)));
        }
        return parse(Resources.text(Glass.class, "glass/" + key + ".toml"), key);
    }

    /**
     * Reads a map file.
     *
     * @throws InputException if it cannot be read, or is not a valid map
     */
    public static Glass read(Path file) {
        return GlassReader.read(TomlSection.read(file), stem(file));
    }

    /**
     * Reads the text of a map file; {@code name} stands for the file in errors.
     *
     * @throws InputException if it is not a valid map
     */
    public static Glass parse(String toml, String name) {
        return GlassReader.read(TomlSection.parse(toml, name), name);
    }

    /**
     * A built-in map, or else a file, whose path may be relative to {@code folder}.
     *
     * @throws InputException if it is neither
     */
    public static Glass resolve(String nameOrFile, Path folder) {
        if (BUILT_IN.contains(nameOrFile.toLowerCase(Locale.ROOT))) {
            return named(nameOrFile);
        }
        try {
            Path file = folder.resolve(nameOrFile);
            return nameOrFile.matches(".*[./\\\\].*") || Files.isRegularFile(file) ? read(file) : named(nameOrFile);
        } catch (InvalidPathException notAPath) {
            return named(nameOrFile);
        }
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public int cellCount() {
        return cells.size();
    }

    /** What the map says of the board that the glass is on. */
    public LcdModule module() {
        return module;
    }

    /** The dot of each element: the cells from the left, then the icons. Several may share a dot. */
    public Map<Element, Dot> dots() {
        return Collections.unmodifiableMap(dots);
    }

    /** The first element that each used dot lights. {@link #elementsAt} gives all of them. */
    public Map<Dot, Element> elements() {
        Map<Dot, Element> first = new LinkedHashMap<>();
        lit.forEach((dot, elements) -> first.put(dot, elements.get(0)));
        return Collections.unmodifiableMap(first);
    }

    /** Everything that this dot lights; nothing if it is not used. */
    public List<Element> elementsAt(Dot dot) {
        return List.copyOf(lit.getOrDefault(dot, List.of()));
    }

    public List<Field> fields() {
        return fields;
    }

    /** The names of the icons. */
    public List<String> icons() {
        return symbols.stream().map(symbol -> symbol.icon().name()).toList();
    }

    /**
     * The dot of the icon with this name, in any letter case.
     *
     * @throws InputException if the map has none
     */
    public Dot icon(String iconName) {
        return symbols.stream()
                .filter(symbol -> symbol.icon().name().equalsIgnoreCase(iconName))
                .map(Symbol::dot)
                .findFirst()
                .orElseThrow(() ->
                        new InputException(Message.of("The glass {glass} has no icon '{icon}'.", name, iconName)
                                .then(
                                        symbols.isEmpty()
                                                ? Message.of("Its map names no icons.")
                                                : Message.of("Choose from: {choices}.", String.join(", ", icons())))));
    }

    /**
     * The dots that show this text from the left. A point or a colon joins the character before it where the glass
     * has one there.
     *
     * @throws InputException naming the characters that cannot be drawn, or if the text is too long
     */
    public Set<Dot> text(String text) {
        return text(text, Alignment.LEFT);
    }

    /**
     * As {@link #text(String)}, at either end of the glass.
     *
     * @throws InputException naming the characters that cannot be drawn, or if the text is too long
     */
    public Set<Dot> text(String text, Alignment alignment) {
        return TextLayout.dots(
                this,
                new Field("", IntStream.rangeClosed(1, cells.size()).boxed().toList(), alignment),
                text);
    }

    /**
     * The dots that show a text in each of these fields, which are named in any letter case.
     *
     * @throws InputException if the map has no such field, two of them share a cell, or a text cannot be shown
     */
    public Set<Dot> text(Map<String, String> textByField) {
        Set<Dot> shown = new HashSet<>();
        Map<Integer, Field> taken = new HashMap<>();
        textByField.forEach((fieldName, text) -> {
            Field field = field(fieldName);
            for (int cell : field.cells()) {
                Field other = taken.put(cell, field);
                if (other != null) {
                    throw new InputException(Message.of(
                            "The fields {first} and {second} share cell {cell}. Use one of them.",
                            other.name(),
                            field.name(),
                            cell));
                }
            }
            shown.addAll(TextLayout.dots(this, field, text));
        });
        return Set.copyOf(shown);
    }

    /**
     * What the cells read when these dots are dark, with {@code ?} for a shape that is no character. A shape that is
     * both a digit and a letter is given as the digit.
     */
    public String reading(Set<Dot> dark) {
        StringBuilder text = new StringBuilder();
        for (Cell cell : cells) {
            Set<Segment> segments = cell.dots().entrySet().stream()
                    .filter(entry -> dark.contains(entry.getValue()))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
            Set<Segment> strokes = segments.stream()
                    .filter(segment ->
                            !segment.isMark() && segment.barsAtCorner().isEmpty())
                    .collect(Collectors.toSet());
            text.append(SegmentFont.character(strokes, cell))
                    .append(segments.contains(Segment.DP) ? "." : "")
                    .append(segments.contains(Segment.COLON) ? ":" : "");
        }
        return text.toString();
    }

    /** The shapes of the segments, to be drawn as a picture. */
    public GlassDrawing drawing() {
        return GlassLayout.draw(cells, symbols);
    }

    /** Cells count from 1. */
    Cell cell(int number) {
        return cells.get(number - 1);
    }

    private Field field(String fieldName) {
        return fields.stream()
                .filter(field -> field.name().equalsIgnoreCase(fieldName.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(Message.of(
                                "The glass {glass} has no field '{field}'.", name, fieldName)
                        .then(
                                fields.isEmpty()
                                        ? Message.of("Its map names no fields.")
                                        : Message.of(
                                                "Choose from: {choices}.",
                                                fields.stream().map(Field::name).collect(Collectors.joining(", "))))));
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.toml$", "");
    }
}
