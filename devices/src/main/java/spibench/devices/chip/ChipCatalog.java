package spibench.devices.chip;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.files.Resources;
import spibench.devices.files.TomlSection;

/** The chips that spibench knows. */
public final class ChipCatalog {
    private final List<Chip> chips = new ArrayList<>();
    private final Set<Fingerprint> fingerprints = new LinkedHashSet<>();

    private ChipCatalog() {}

    private static ChipCatalog load(String... resources) {
        ChipCatalog catalog = new ChipCatalog();
        for (String resource : resources) {
            TomlSection file = TomlSection.parse(Resources.text(ChipCatalog.class, resource), resource)
                    .allow("family", "fingerprint");
            file.sections("family").forEach(family -> catalog.chips.addAll(ChipEntry.family(family)));
            file.sections("fingerprint").forEach(section -> catalog.fingerprints.add(ChipEntry.fingerprint(section)));
        }
        catalog.chips.forEach(chip -> chip.fingerprint().ifPresent(catalog.fingerprints::add));
        return catalog;
    }

    /** The catalogue that ships with spibench, read on first use. */
    public static ChipCatalog standard() {
        return Standard.CATALOG;
    }

    /** Reads a user's own chip file. */
    public static Chip read(Path file) {
        return ChipEntry.single(TomlSection.read(file));
    }

    public List<Chip> chips() {
        return Collections.unmodifiableList(chips);
    }

    /** Every known sign of a font ROM, including those of models that have no entry. */
    public List<Fingerprint> fingerprints() {
        return List.copyOf(fingerprints);
    }

    public Optional<Chip> withId(JedecId id) {
        return chips.stream().filter(chip -> chip.ids().contains(id)).findFirst();
    }

    /** The chip with this name, in any letter case. */
    public Chip named(String name) {
        for (Chip chip : chips) {
            if (chip.name().equalsIgnoreCase(name)) {
                return chip;
            }
        }
        String wanted = name.toUpperCase(Locale.ROOT);
        List<String> near = chips.stream()
                .map(Chip::name)
                .filter(known -> wanted.startsWith(known) || (wanted.length() > 3 && known.contains(wanted)))
                .toList();
        Message unknown = Message.of("Unknown chip '{name}'.", name);
        throw new InputException(
                (near.isEmpty() ? unknown : unknown.then("Did you mean {names}?", String.join(", ", near)))
                        .then("Choose a name from the catalogue; a chip file's name ends in .toml."));
    }

    /** What a user means by this text: a chip file, found from {@code folder}, if it ends in .toml; else a name. */
    public Chip resolve(String nameOrFile, Path folder) {
        return nameOrFile.toLowerCase(Locale.ROOT).endsWith(".toml")
                ? read(folder.resolve(nameOrFile))
                : named(nameOrFile);
    }

    private static final class Standard {
        static final ChipCatalog CATALOG = load("font-roms.toml", "flash.toml");
    }
}
