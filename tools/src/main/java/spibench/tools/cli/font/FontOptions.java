package spibench.tools.cli.font;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.font.FontDump;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.usecase.font.FontAccess;
import spibench.tools.usecase.font.FontMaps;
import spibench.tools.usecase.font.Outputs;

/** The options that say where glyphs come from. */
final class FontOptions {
    @Option(names = "--dump", paramLabel = "FILE", order = 100, description = "Read this image in place of a chip.")
    private @Nullable Path dump;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            order = 101,
            description = "Your own font map, or the name of a chip whose map to use. Default: the chip's.")
    private @Nullable String map;

    static Optional<Chip> namedChip(GlobalOptions global) {
        return global.chip().map(name -> ChipCatalog.standard().resolve(name, Path.of("")));
    }

    static FlashSession openChip(GlobalOptions global, Terminal terminal) {
        return FlashSession.open(
                global.target(terminal), new FlashSession.Settings(global.chip(), global.clock()), terminal);
    }

    void checkOutput(Path output) {
        Outputs.check(
                output,
                Stream.concat(Stream.ofNullable(dump), Stream.ofNullable(map).map(Path::of))
                        .toList());
    }

    FontAccess access(GlobalOptions global, Terminal terminal) {
        Optional<Chip> model = namedChip(global);
        Optional<FontMap> named = Optional.ofNullable(map).map(FontMaps::named);
        return dump == null
                ? FontAccess.ofChip(() -> openChip(global, terminal), model, named)
                : FontAccess.ofDump(FontDump.read(dump), model, named);
    }

    <T> T withReader(GlobalOptions global, Terminal terminal, Function<FontReader, T> work) {
        return access(global, terminal).read(terminal, work);
    }
}
