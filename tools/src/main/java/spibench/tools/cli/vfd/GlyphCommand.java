package spibench.tools.cli.vfd;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.devices.files.TextFiles;
import spibench.devices.vfd.Dots;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.vfd.VfdSession;
import spibench.tools.usecase.vfd.VfdSetup;

/** {@code vfd glyph}. */
@Command(
        name = "glyph",
        description = {
            "Store a custom 5x7 glyph, and keep what is shown.",
            "It is remembered, and 'vfd text' shows it as {SLOT}."
        },
        footer = {
            "  spibench vfd glyph 0 '...../.#.#./#####/#####/.###./..#../.....'",
            "  spibench vfd glyph 1 7F4141417F",
            "  spibench vfd text 'I {0} VFDs {1}'"
        })
final class GlyphCommand extends VfdAction {
    private static final int LARGEST_FILE = 4096;

    @Parameters(index = "0", paramLabel = "SLOT", description = "0 to 6.")
    private int slot;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PATTERN",
            description = "Seven rows of # and . with slashes between, or five column bytes in hex, bit 0 at the top.")
    private @Nullable String pattern;

    @Option(names = "--file", paramLabel = "FILE", description = "Read the pattern from a text file, a row a line.")
    private @Nullable Path file;

    @Override
    Function<VfdSession, Report> prepare(VfdSetup setup, Terminal terminal) {
        if ((pattern == null) == (file == null)) {
            throw new InputException("Give either PATTERN or --file. See 'spibench vfd glyph --help'.");
        }

        Dots dots = Dots.parse(file != null ? TextFiles.read(file, LARGEST_FILE) : Objects.requireNonNull(pattern));
        setup.glyphs().load().with(slot, dots); // refuses a bad slot before the bridge is opened
        return session -> {
            session.storeGlyph(slot, dots);
            return VfdReport.of(session, "the glyph to slot " + slot + "; write {" + slot + "} in text to show it");
        };
    }
}
