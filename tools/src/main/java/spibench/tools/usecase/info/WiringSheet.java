package spibench.tools.usecase.info;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;

/**
 * How to wire a part to each bridge.
 *
 * @param names the lower-case names under which it is found
 */
public record WiringSheet(List<String> names, Message title, List<Wire> wires, List<Message> notes) {
    /**
     * The sheet for {@code flash}, for a display, or for a chip's name or file. A 1.8 V chip earns a warning.
     *
     * @throws InputException if no part has this name
     */
    public static WiringSheet of(String part, Monitor monitor) {
        return named(part).orElseGet(() -> {
            Chip chip = chipNamed(part);
            if (chip.isLowVoltage()) {
                monitor.warn(
                        Message.of("The {chip} is a 1.8 V part. Put a level adapter between it and the bridge.", chip));
            }
            return named(chip.isFontRom() ? "font-rom" : "flash").orElseThrow();
        });
    }

    private static Optional<WiringSheet> named(String part) {
        return Stream.concat(MemoryWiring.sheets().stream(), DisplayWiring.sheets().stream())
                .filter(sheet -> sheet.names().contains(part.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    private static Chip chipNamed(String name) {
        try {
            return ChipCatalog.standard().resolve(name, Path.of(""));
        } catch (InputException unknown) {
            throw new InputException(unknown.message().then("The other parts are flash, gn1622 and vfd."))
                    .causedBy(unknown);
        }
    }
}
