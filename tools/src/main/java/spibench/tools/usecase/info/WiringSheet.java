package spibench.tools.usecase.info;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.files.TomlSection;
import spibench.devices.lcd.Glass;

/**
 * How to wire a part to each bridge.
 *
 * @param names the lower-case names under which it is found
 */
public record WiringSheet(List<String> names, Message title, List<Wire> wires, List<Message> notes) {
    /**
     * The sheet for {@code flash}, for a display, for a glass map, or for a chip's name or file. A 1.8 V chip earns a warning.
     *
     * @throws InputException if no part has this name
     */
    public static WiringSheet of(String part, Monitor monitor) {
        if (isGlassMap(part)) {
            return DisplayWiring.of(Glass.resolve(part, Path.of("")));
        }
        return find(part, monitor, name -> ChipCatalog.standard().resolve(name, Path.of("")));
    }

    /** As {@link #of}, but the name is never taken as a file's. */
    public static WiringSheet ofName(String part, Monitor monitor) {
        return find(part, monitor, name -> ChipCatalog.standard().named(name));
    }

    private static boolean isGlassMap(String part) {
        if (!new File(part).isFile() || named(part).isPresent()) {
            return false;
        }
        List<String> keys = TomlSection.read(Path.of(part)).keys();
        return keys.stream().anyMatch(key -> key.equalsIgnoreCase("cell") || key.equalsIgnoreCase("icon"));
    }

    private static WiringSheet find(String part, Monitor monitor, Function<String, Chip> chips) {
        return named(part).orElseGet(() -> {
            Chip chip = chipNamed(part, chips);
            if (chip.isLowVoltage()) {
                monitor.warn(
                        Message.of("The {chip} is a 1.8 V part. Put a level adapter between it and the bridge.", chip));
            }
            return named(chip.isFontRom() ? "font-rom" : "flash").orElseThrow();
        });
    }

    private static Optional<WiringSheet> named(String part) {
        return named(part, MemoryWiring.sheets()).or(() -> named(part, DisplayWiring.sheets()));
    }

    private static Optional<WiringSheet> named(String part, List<WiringSheet> sheets) {
        return sheets.stream()
                .filter(sheet -> sheet.names().contains(part.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    private static Chip chipNamed(String name, Function<String, Chip> chips) {
        try {
            return chips.apply(name);
        } catch (InputException unknown) {
            throw new InputException(unknown.message()
                            .then("The other parts are flash, gn1622, ht1621, vfd, 8-md-06inkm and the glass maps."))
                    .causedBy(unknown);
        }
    }
}
