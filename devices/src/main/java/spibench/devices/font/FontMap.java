package spibench.devices.font;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.files.Resources;
import spibench.devices.files.TomlSection;

/**
 * Where the fonts and code tables of a chip or an image are.
 *
 * @param name the chip or image that it describes
 * @param area the chip addresses that it describes; a dump of exactly this length is taken to hold just these
 * @param fonts the tables of glyphs
 * @param codeTables the tables of character codes
 */
public record FontMap(String name, Range area, List<FontTable> fonts, List<CodeTable> codeTables) {
    public FontMap {
        fonts = List.copyOf(fonts);
        codeTables = List.copyOf(codeTables);
        Set<String> names = new HashSet<>();
        for (FontTable font : fonts) {
            if (!names.add(font.name().toLowerCase(Locale.ROOT))) {
                throw new InputException(
                        Message.of("Two fonts are named {name}.", font.name()).then("Rename one."));
            }
        }
    }

    /** A map whose area runs from address 0 to the end of its last table. */
    public FontMap(String name, List<FontTable> fonts, List<CodeTable> codeTables) {
        this(name, Range.between(0, end(fonts, codeTables)), fonts, codeTables);
    }

    /**
     * Reads a map file.
     *
     * @throws InputException if the file cannot be read or is not a valid map
     */
    public static FontMap read(Path file) {
        return MapReader.read(TomlSection.read(file), String.valueOf(file.getFileName()));
    }

    /**
     * Reads the text of a map file.
     *
     * @throws InputException naming {@code fileName} and the line, if the text is not a valid map
     */
    public static FontMap parse(String toml, String fileName) {
        return MapReader.read(TomlSection.parse(toml, fileName), fileName);
    }

    /** The map that ships for a chip, by any of its names and in any letter case; empty if none is published. */
    public static Optional<FontMap> shipped(String chip) {
        // The catalogue also accepts markings with suffixes, and "gt32l32s0140.toml" must not pass for one.
        return !chip.matches("[\\w-]+")
                ? Optional.empty()
                : resource(chip).or(() -> ChipCatalog.standard().find(chip).flatMap(found -> resource(found.name())));
    }

    private static Optional<FontMap> resource(String chip) {
        String resource = "maps/" + chip.toLowerCase(Locale.ROOT) + ".toml";
        return FontMap.class.getResource(resource) == null
                ? Optional.empty()
                : Optional.of(MapReader.read(
                        TomlSection.parseShipped(Resources.text(FontMap.class, resource), resource), resource));
    }

    /** The text of a map file that {@link #parse} turns back into this map. */
    public String toToml() {
        return MapWriter.write(this);
    }

    /**
     * The font with this name, in any letter case.
     *
     * @throws InputException listing the names, if there is no such font
     */
    public FontTable font(String fontName) {
        return fonts.stream()
                .filter(font -> font.name().equalsIgnoreCase(fontName))
                .findFirst()
                .orElseThrow(() -> new InputException(Message.of("{map} has no font '{name}'.", name, fontName)
                        .then(
                                "Choose from: {choices}.",
                                fonts.stream().map(FontTable::name).collect(Collectors.joining(", ")))));
    }

    /** The first code table of a kind. */
    public Optional<CodeTable> codeTable(CodeTable.Kind kind) {
        return codeTables.stream().filter(table -> table.kind() == kind).findFirst();
    }

    /** The code table that a lookup goes through; empty if it needs none, or the map has none. */
    public Optional<CodeTable> codeTable(Lookup lookup) {
        return codeTables.stream().filter(table -> table.kind().serves(lookup)).findFirst();
    }

    /** The addresses that each table uses, in rising order. A table with a gap appears twice. */
    public List<Extent> extents() {
        return Stream.concat(
                        fonts.stream()
                                .flatMap(font -> font.ranges().stream().map(range -> new Extent(font.name(), range))),
                        codeTables.stream().map(table -> new Extent(table.name(), table.range())))
                .sorted(Comparator.comparingInt(extent -> extent.range().start()))
                .toList();
    }

    /** Addresses that belong to the table with this name. */
    public record Extent(String table, Range range) {}

    static int end(List<FontTable> fonts, List<CodeTable> codeTables) {
        return Stream.concat(
                        fonts.stream().map(FontTable::range),
                        codeTables.stream().map(CodeTable::range))
                .mapToInt(Range::end)
                .max()
                .orElse(0);
    }
}
