package spibench.tools.usecase.scan;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.files.TextFiles;
import spibench.devices.files.UserFiles;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;

/** Adds a table that a user found by eye to a map file. */
public final class MapAdditions {
    private static final int LARGEST_MAP = 4 * Numbers.MIB;
    private static final String FONT_HEADING = "[[font]]";

    private MapAdditions() {}

    /**
     * A map of this table alone, through which to look at it. It reads a dump at the same addresses as the file does.
     *
     * @throws InputException if the file exists and is no map
     */
    public static FontMap alone(FontTable table, Optional<Path> file) {
        return file.filter(Files::exists)
                .map(FontMap::read)
                .map(map -> new FontMap(map.name(), map.area(), List.of(table), List.of()))
                .orElseGet(() -> new FontMap(table.name(), List.of(table), List.of()));
    }

    /**
     * Writes the table at the end of the file, which keeps its comments. A missing file is made.
     *
     * @throws InputException if the map has a table with the same name or addresses; the file is then unchanged
     */
    public static void add(FontTable table, Path file) {
        String name = String.valueOf(file.getFileName());
        String text = new FontMap(name, List.of(table), List.of()).toToml();
        if (Files.exists(file)) {
            String old = TextFiles.read(file, LARGEST_MAP);
            checkFree(table, FontMap.parse(old, file.toString()));
            text = old.stripTrailing() + "\n\n" + text.substring(text.indexOf("\n" + FONT_HEADING) + 1);
            FontMap.parse(text, file.toString());
        }
        UserFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void checkFree(FontTable table, FontMap map) {
        for (FontMap.Extent extent : map.extents()) {
            if (extent.table().equalsIgnoreCase(table.name())) {
                throw new InputException(Message.of("The map already has a table named {name}.", extent.table())
                        .then("Choose another name for the new one."));
            }
            if (extent.range().overlaps(table.range())) {
                throw new InputException(Message.of(
                                "{range} overlaps {table}, which lies at {other}.",
                                table.range(),
                                extent.table(),
                                extent.range())
                        .then("Check the address and the number of slots."));
            }
        }
    }
}
