package spibench.tools.font;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontSource;
import spibench.devices.image.Image;
import spibench.devices.internal.UserFiles;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.cli.Terminal;

/** The options that say where glyphs come from. */
final class FontOptions {
    private static final int LARGEST_DUMP = 256 * Numbers.MIB;

    @Option(names = "--dump", paramLabel = "FILE", order = 100, description = "Read this image in place of a chip.")
    private @Nullable Path dump;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            order = 101,
            description = "Your own font map, or the name of a chip whose map to use. Default: the chip's.")
    private @Nullable String map;

    /** A shipped map by its chip's name, or else a map file. */
    static FontMap namedMap(String name) {
        return FontMap.shipped(name).orElseGet(() -> FontMap.read(Path.of(name)));
    }

    void checkOutput(Path output) {
        Outputs.check(
                output,
                Stream.of(dump, map == null ? null : Path.of(map))
                        .filter(Objects::nonNull)
                        .toList());
    }

    FontMap map(GlobalOptions global, Terminal terminal) {
        return namedMap(map != null ? map : global.chip().orElseThrow(() -> new InputException("Give -c or --map.")));
    }

    <T> T withReader(GlobalOptions global, Terminal terminal, Function<FontReader, T> work) {
        FontMap fonts = map(global, terminal);
        if (dump == null) {
            throw new InputException("Give --dump.");
        }
        byte[] bytes = UserFiles.read(dump, LARGEST_DUMP);
        return work.apply(new FontReader(
                fonts,
                FontSource.of(
                        Image.of(
                                bytes.length == fonts.area().length()
                                        ? fonts.area().start()
                                        : 0,
                                bytes),
                        dump.toString()),
                terminal));
    }
}
