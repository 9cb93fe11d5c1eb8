package spibench.tools.vfd;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.devices.internal.TextFiles;
import spibench.devices.vfd.Dots;
import spibench.devices.vfd.GlyphSlots;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.connect.Target;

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
            "  spibench vfd text 'I {0} VFDs {1}'",
            "  spibench vfd glyph 1 --forget"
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

    @Option(names = "--forget", description = "Free the slot for characters that the ROM lacks.")
    private boolean forget;

    @Override
    Function<VfdSession, Report> prepare(Target target, Terminal terminal) {
        if (Stream.of(pattern != null, file != null, forget)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new InputException("Give one of PATTERN, --file and --forget. See 'spibench vfd glyph --help'.");
        }
        GlyphSlots slots = GlyphSlots.load(VfdSession.slotsFile(target));
        if (forget) {
            GlyphSlots fewer = slots.without(slot);
            return session -> {
                session.remember(fewer);
                return VfdReport.of(session, "nothing; slot " + slot + " is free for the next text");
            };
        }
        Dots dots = Dots.parse(file != null ? TextFiles.read(file, LARGEST_FILE) : Objects.requireNonNull(pattern));
        GlyphSlots more = slots.with(slot, dots);
        return session -> {
            session.remember(more);
            session.vfd().storeGlyph(slot, dots);
            return VfdReport.of(session, "the glyph to slot " + slot + "; write {" + slot + "} in text to show it");
        };
    }
}
