package spibench.devices.lcd;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.files.Resources;
import spibench.devices.files.TomlSection;

/** A glass map: which segment or icon each dot lights, and where it lies. Immutable. */
public final class Glass {
    /** The maps that ship with the library. */
    public static final List<String> BUILT_IN = List.of("dm8ba10", "generic-7seg");

    private final String name;
    private final String description;
    private final List<Cell> cells;
    private final List<Symbol> symbols;
    private final Map<Dot, Element> elements = new LinkedHashMap<>();

    Glass(String name, String description, List<Cell> cells, List<Symbol> symbols) {
        this.name = name;
        this.description = description;
        this.cells = List.copyOf(cells);
        this.symbols = List.copyOf(symbols);
        for (int i = 0; i < cells.size(); i++) {
            int number = i + 1;
            cells.get(i).dots().forEach((segment, dot) -> elements.put(dot, new Element.CellSegment(number, segment)));
        }
        symbols.forEach(symbol -> elements.put(symbol.dot(), symbol.icon()));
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

    /** What each used dot lights: the cells from the left, then the icons. */
    public Map<Dot, Element> elements() {
        return Collections.unmodifiableMap(elements);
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
        return new TextLayout(name, cells).dots(text);
    }

    /** The shapes of the segments, to be drawn as a picture. */
    public GlassDrawing drawing() {
        return GlassLayout.draw(cells, symbols);
    }

    /** The chosen dots' elements in words, with cells that light the same segments named together. */
    String describe(Predicate<Dot> chosen) {
        Map<String, List<String>> cellsBySegments = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            String segments = cells.get(i).dots().entrySet().stream()
                    .filter(entry -> chosen.test(entry.getValue()))
                    .map(entry -> Names.of(entry.getKey()))
                    .collect(Collectors.joining(" "));
            if (!segments.isEmpty()) {
                cellsBySegments
                        .computeIfAbsent(segments, first -> new ArrayList<>())
                        .add(Integer.toString(i + 1));
            }
        }
        List<String> parts = new ArrayList<>();
        cellsBySegments.forEach((segments, numbers) ->
                parts.add(segments + " in " + (numbers.size() == 1 ? "cell " : "cells ") + String.join(", ", numbers)));
        symbols.stream()
                .filter(symbol -> chosen.test(symbol.dot()))
                .forEach(symbol -> parts.add(symbol.icon().toString()));
        return String.join("; ", parts);
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.toml$", "");
    }
}
