package spibench.tools.usecase.font;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.files.TextFiles;
import spibench.devices.font.FontMap;

/** Finds font maps by name. */
public final class FontMaps {
    private FontMaps() {}

    /**
     * The map that ships for the chip of this name, or else the map file of this name.
     *
     * @throws InputException if there is no such map, or it lists no tables
     */
    public static FontMap named(String name) {
        return requireTables(
                FontMap.shipped(name)
                        .filter(map -> map.name().equalsIgnoreCase(name) || !Files.isRegularFile(Path.of(name)))
                        .orElseGet(() -> readFile(name)),
                name);
    }

    /**
     * The map in the bytes of a file.
     *
     * @throws InputException if they are not a map, or it lists no tables
     */
    public static FontMap parse(byte[] bytes, String fileName) {
        return requireTables(FontMap.parse(TextFiles.decodeSettings(bytes, fileName), fileName), fileName);
    }

    /** The chips for which a map ships. */
    public static List<String> shippedNames() {
        return ChipCatalog.standard().fontRoms().stream()
                .filter(chip -> shipped(chip).isPresent())
                .map(Chip::name)
                .toList();
    }

    /** The map that ships for a chip. */
    public static Optional<FontMap> shipped(Chip chip) {
        return FontMap.shipped(chip.name());
    }

    private static FontMap readFile(String name) {
        Optional<Chip> chip = Files.exists(Path.of(name)) || name.contains(".")
                ? Optional.empty()
                : ChipCatalog.standard().find(name);
        if (chip.isPresent()) {
            throw NoMapException.of(chip.get());
        }
        return FontMap.read(Path.of(name));
    }

    private static FontMap requireTables(FontMap map, String file) {
        if (map.extents().isEmpty()) {
            throw new InputException(
                    Message.of("{file} lists no tables.", file).then("Check that it is the map you meant."));
        }
        return map;
    }
}
