package spibench.devices.chip;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.files.Resources;
import spibench.devices.files.TomlSection;

/** The chips that spibench knows. An entry stands for all parts that cannot be told apart. */
public final class ChipCatalog {
    private static final int MOST_SUGGESTIONS = 6;

    private final List<Chip> fontRoms;
    private final List<Fingerprint> fingerprints;
    private final FlashFiles flash;
    private @Nullable List<Chip> all;
    private @Nullable ChipNames names;

    private ChipCatalog(List<Chip> fontRoms, List<Fingerprint> fingerprints, FlashFiles flash) {
        this.fontRoms = List.copyOf(fontRoms);
        this.fingerprints = fingerprints;
        this.flash = flash;
    }

    private static ChipCatalog load() {
        String resource = "font-roms.toml";
        TomlSection file = TomlSection.parseShipped(Resources.text(ChipCatalog.class, resource), resource);
        List<Chip> fontRoms = ChipEntry.families(file);
        // Keyed by text, since the first use of a record's equals() is slow, and every command comes here.
        Map<String, Fingerprint> fingerprints = new LinkedHashMap<>();
        Consumer<Fingerprint> add =
                print -> fingerprints.putIfAbsent(print.hex().concat(Integer.toString(print.address())), print);
        file.sections("fingerprint").forEach(section -> add.accept(ChipEntry.fingerprint(section)));
        fontRoms.forEach(chip -> chip.fingerprint().ifPresent(add));
        return new ChipCatalog(fontRoms, List.copyOf(fingerprints.values()), FlashFiles.open());
    }

    /** The catalogue that ships with spibench. An entry is read when it is first needed. */
    public static ChipCatalog standard() {
        return Standard.CATALOG;
    }

    /**
     * Reads a user's own chip file.
     *
     * @throws InputException if it cannot be read or holds a mistake
     */
    public static Chip read(Path file) {
        return ChipEntry.single(TomlSection.read(file));
    }

    /** Every entry, font ROMs first. The first call reads them all; the other methods read only what they need. */
    public synchronized List<Chip> chips() {
        if (all == null) {
            all = Stream.concat(fontRoms.stream(), flash.all().stream()).toList();
        }
        return all;
    }

    public List<Chip> fontRoms() {
        return fontRoms;
    }

    /** Every known sign of a font ROM, including those of models that have no entry. */
    public List<Fingerprint> fingerprints() {
        return fingerprints;
    }

    /** An entry with this ID. Where several have it, they are of one size, and {@link #matching} chooses. */
    public Optional<Chip> withId(JedecId id) {
        return flash.withIdStarting(id.toString()).stream().findFirst();
    }

    /**
     * The entry for a chip that gives these answers. If none fits them all, it is the one with the largest sectors.
     *
     * @param extendedId gives the bytes that follow the ID, in lower-case hex; called only where entries share the ID
     */
    public Optional<Chip> matching(JedecId id, Supplier<String> extendedId, boolean hasSfdp) {
        List<Chip> sharing = flash.withIdStarting(id.toString());
        if (sharing.size() < 2) {
            return sharing.stream().findFirst();
        }
        String extended = extendedId.get();
        return sharing.stream()
                .max(Comparator.<Chip, Boolean>comparing(chip -> extended.startsWith(chip.extendedId()))
                        .thenComparing(chip -> chip.listed().orElseThrow().hasSfdp() == hasSfdp)
                        .thenComparing(chip ->
                                chip.programming().map(Programming::sectorSize).orElse(0)));
    }

    /** The entry with the nearest ID of the same maker and series, which has the same supply and status registers. */
    public Optional<Chip> nearest(JedecId id) {
        return withId(id)
                .or(() -> flash.withIdStarting(id.toString().substring(0, 4)).stream()
                        .min(Comparator.comparingInt(
                                chip -> Math.abs((chip.ids().get(0).value() & 0xFF) - (id.value() & 0xFF)))));
    }

    /**
     * The chip that this name means, in any letter case: a name of the catalogue, of flashrom, or as marked on the chip, with or without its maker in front.
     * Empty if it could mean several chips, or chips with different supplies.
     */
    public Optional<Chip> find(String name) {
        Optional<Chip> exact = fontRoms.stream()
                .filter(chip -> chip.name().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> names().exactly(name).map(this::entry));
        if (exact.isPresent()) {
            return exact;
        }
        ChipNames.Match match = names().match(name.replaceFirst("^\\s*\\p{Alpha}{3,}\\s+", ""));
        if (match.best().size() != 1) {
            return Optional.empty();
        }
        Chip chip = entry(match.best().iterator().next());
        // A font ROM's last letters are its model, not its package.
        boolean doubtful = chip.isFontRom()
                || match.relatives().stream().anyMatch(other -> entry(other).isLowVoltage() != chip.isLowVoltage());
        return doubtful ? Optional.empty() : Optional.of(chip);
    }

    /**
     * As {@link #find}.
     *
     * @throws InputException that suggests similar names, if there is no such chip
     */
    public Chip named(String name) {
        return find(name).orElseThrow(() -> {
            Message unknown = Message.of("Unknown chip '{name}'.", name);
            List<String> near = similar(name).stream()
                    .limit(MOST_SUGGESTIONS)
                    .map(chip -> chip.isLowVoltage() ? chip + " (1.8 V)" : chip.name())
                    .toList();
            return new InputException(
                    (near.isEmpty() ? unknown : unknown.then("Did you mean {names}?", String.join(", ", near)))
                            .then("Choose a name from the catalogue; a chip file's name ends in .toml."));
        });
    }

    /** What a user means by this text: a chip file, found from {@code folder}, if it ends in .toml; else a name. */
    public Chip resolve(String nameOrFile, Path folder) {
        return nameOrFile.toLowerCase(Locale.ROOT).endsWith(".toml")
                ? read(folder.resolve(nameOrFile))
                : named(nameOrFile);
    }

    /**
     * The chips that fit every word of the text. A word is a part of a name, a maker or an ID, a size such as {@code 16M},
     * or a supply such as {@code 1.8V}. If there are none, the chips that the text could mean as a marking.
     */
    public List<Chip> search(String text) {
        String joined =
                text.strip().matches("(\\p{XDigit}{2}[ ,:-]+){2}\\p{XDigit}{2}") ? ChipNames.plain(text) : text.strip();
        List<String> words = List.of(
                joined.replaceAll("(?i)(?<=[0-9]) (?=(v|[km]i?b?)\\b)", "").split("\\s+", -1));
        List<Chip> found = chips().stream()
                .filter(chip -> words.stream().allMatch(word -> fits(chip, ChipNames.plain(word))))
                .toList();
        return found.isEmpty() ? find(text).map(List::of).orElseGet(() -> markedAs(text)) : found;
    }

    private static boolean fits(Chip chip, String word) {
        if (word.matches("[0-9]\\.[0-9]V?")) {
            double volts = Double.parseDouble(word.replace("V", ""));
            return chip.supply()
                    .map(supply -> supply.split("-", -1))
                    .filter(ends ->
                            Double.parseDouble(ends[0]) <= volts && volts <= Double.parseDouble(ends[ends.length - 1]))
                    .isPresent();
        }
        if (word.matches("[0-9]+[KM](I?B)?")) {
            return ChipNames.plain(Numbers.size(chip.size())).startsWith(word.replaceFirst("I?B$", ""));
        }
        String hex = word.replaceFirst("^0X", "");
        return chip.ids().stream().anyMatch(id -> ChipNames.plain(id.toString()).contains(hex))
                || Stream.concat(Stream.of(chip.name(), chip.maker()), chip.otherNames().stream())
                        .anyMatch(name -> ChipNames.plain(name).contains(word));
    }

    private List<Chip> markedAs(String text) {
        ChipNames.Match match = names().match(text);
        return Stream.concat(match.best().stream(), match.relatives().stream())
                .distinct()
                .map(this::entry)
                .toList();
    }

    private List<Chip> similar(String name) {
        List<Chip> marked = markedAs(name);
        return marked.isEmpty()
                ? names().near(name).stream()
                        .limit(MOST_SUGGESTIONS)
                        .map(this::entry)
                        .toList()
                : marked;
    }

    private Chip entry(String mainName) {
        return fontRoms.stream()
                .filter(chip -> chip.name().equals(mainName))
                .findFirst()
                .or(() -> flash.named(mainName))
                .orElseThrow();
    }

    private synchronized ChipNames names() {
        if (names == null) {
            ChipNames index = new ChipNames();
            for (Chip chip : fontRoms) {
                index.add(chip.name(), chip.name());
                chip.otherNames().forEach(other -> index.add(other, chip.name()));
            }
            flash.forEachName(index::add);
            names = index;
        }
        return names;
    }

    private static final class Standard {
        static final ChipCatalog CATALOG = load();
    }
}
