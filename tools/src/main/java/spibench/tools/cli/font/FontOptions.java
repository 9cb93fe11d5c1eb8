package spibench.tools.cli.font;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.flash.Flash;
import spibench.devices.font.FontDump;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontSource;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.flash.FlashSession;

/** The options that say where glyphs come from. */
public final class FontOptions {
    @Option(names = "--dump", paramLabel = "FILE", order = 100, description = "Read this image in place of a chip.")
    private @Nullable Path dump;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            order = 101,
            description = "Your own font map, or the name of a chip whose map to use. Default: the chip's.")
    private @Nullable String map;

    /** A chip or a dump while it is open. The model of a dump may be unknown, and a model may have no map. */
    record Opened(Optional<Chip> chip, Optional<FontMap> map, FontSource source) {
        FontMap requireMap() {
            return map.orElseThrow(
                    () -> chip.map(FontOptions::unmapped)
                            .orElseGet(
                                    () -> new InputException(
                                            "The dump's model is not recognised. Name it with -c, give a map with --map, or make one with 'spibench font scan'.")));
        }
    }

    public static Optional<Chip> namedChip(GlobalOptions global) {
        return global.chip().map(name -> ChipCatalog.standard().resolve(name, Path.of("")));
    }

    /** A shipped map by its chip's name, or else a map file. */
    public static FontMap namedMap(String name) {
        FontMap named = FontMap.shipped(name).orElseGet(() -> {
            for (Chip chip : Files.exists(Path.of(name))
                    ? List.<Chip>of()
                    : ChipCatalog.standard().chips()) {
                if (chip.name().equalsIgnoreCase(name)) {
                    throw unmapped(chip);
                }
            }
            return FontMap.read(Path.of(name));
        });
        if (named.extents().isEmpty()) {
            throw new InputException(name + " lists no tables. Check that it is the map you meant.");
        }
        return named;
    }

    void checkOutput(Path output) {
        Outputs.check(
                output,
                Stream.concat(Stream.ofNullable(dump), Stream.ofNullable(map).map(Path::of))
                        .toList());
    }

    /** The map alone. A chip or a dump is opened only if it has to be identified. */
    FontMap map(GlobalOptions global, Terminal terminal) {
        return knownMap(namedChip(global)).orElseGet(() -> withReader(global, terminal, FontReader::map));
    }

    <T> T withReader(GlobalOptions global, Terminal terminal, Function<FontReader, T> work) {
        Optional<Chip> named = namedChip(global);
        Optional<FontMap> known = knownMap(named);
        if (named.isPresent() && known.isEmpty()) {
            throw unmapped(named.get());
        }
        return open(
                global,
                terminal,
                known,
                opened -> work.apply(new FontReader(opened.requireMap(), opened.source(), terminal)));
    }

    /** For work that can do without a map. */
    <T> T withSource(GlobalOptions global, Terminal terminal, Function<Opened, T> work) {
        return open(global, terminal, knownMap(namedChip(global)), work);
    }

    private <T> T open(GlobalOptions global, Terminal terminal, Optional<FontMap> known, Function<Opened, T> work) {
        if (dump == null) {
            try (FlashSession session = FlashSession.open(global, terminal)) {
                Flash flash = session.flash();
                return work.apply(
                        new Opened(Optional.of(flash.chip()), known.or(() -> shipped(flash.chip())), flash::read));
            }
        }
        FontDump file = FontDump.read(dump);
        Optional<Chip> chip = namedChip(global).or(() -> known.isEmpty() ? file.identify() : Optional.empty());
        Optional<FontMap> fonts = known.or(() -> chip.flatMap(FontOptions::shipped));
        Range area = fonts.map(FontMap::area).or(() -> chip.map(Chip::fontArea)).orElse(new Range(0, 0));
        return work.apply(new Opened(chip, fonts, file.source(area)));
    }

    private Optional<FontMap> knownMap(Optional<Chip> named) {
        return map != null ? Optional.of(namedMap(map)) : named.flatMap(FontOptions::shipped);
    }

    private static Optional<FontMap> shipped(Chip chip) {
        return FontMap.shipped(chip.name());
    }

    private static InputException unmapped(Chip chip) {
        return new InputException(
                chip.isFontRom()
                        ? "No font map of the " + chip + " is public. Make one with 'spibench flash read dump.bin' and"
                                + " 'spibench font scan --dump dump.bin -o map.toml', then add --map map.toml."
                        : "The " + chip
                                + " is a plain flash chip, so it has no font map. Give the map of what it holds with --map.");
    }
}
