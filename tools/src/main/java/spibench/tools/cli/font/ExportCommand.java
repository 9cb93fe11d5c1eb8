package spibench.tools.cli.font;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.font.FontTable;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.internal.export.BdfWriter;
import spibench.devices.font.internal.export.CArrayWriter;
import spibench.devices.internal.UserFiles;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;

@Command(
        name = "export",
        description = "Write a whole font, or the glyphs of a text, as a BDF font or as C arrays.",
        footer = {
            "  spibench -p sim font export --font song-16 -o song-16.bdf",
            "  spibench font export --font song-12 --text-file menus.txt -o glyphs.h"
        })
final class ExportCommand extends Action {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            order = 1,
            description = "The file to write: .bdf, or .h or .c.")
    private Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 2,
            description = "bdf or c. Default: by the file's name.")
    private @Nullable Format format;

    @Mixin
    private TextOptions text;

    @Mixin
    private FontOptions source;

    private enum Format {
        BDF,
        C
    }

    @Override
    protected Report run(Terminal terminal) {
        Format chosen = format != null ? format : formatOfName();
        source.checkOutput(output);
        Optional<String> wanted = text.hasText() ? Optional.of(text.text()) : Optional.empty();
        return source.withReader(global, terminal, reader -> {
            FontTable font = text.mainFont(reader.map());
            List<StoredGlyph> glyphs = wanted.map(
                            characters -> distinct(reader.lines(characters, text.choice(reader.map()))))
                    .orElseGet(() -> reader.slots(font, 0, font.index().slots()));
            if (chosen == Format.BDF && font.format().layout().bitsPerDot() > 1) {
                terminal.warn("BDF has no gray, so each dot was rounded to on or off. C arrays keep the levels.");
            }
            String contents = chosen == Format.C ? CArrayWriter.write(glyphs) : BdfWriter.write(font.name(), glyphs);
            UserFiles.write(output, contents.getBytes(StandardCharsets.US_ASCII));
            return new Exported(
                    output,
                    chosen,
                    glyphs.stream()
                            .filter(glyph -> chosen == Format.C || glyph.flaw().isEmpty())
                            .count());
        });
    }

    /** By rising code, so that firmware can search the array of codes by halves. */
    private static List<StoredGlyph> distinct(List<List<StoredGlyph>> lines) {
        Map<Integer, StoredGlyph> glyphs = new TreeMap<>();
        lines.forEach(line -> line.forEach(glyph -> glyphs.put(glyph.codePoint().orElseThrow(), glyph)));
        return List.copyOf(glyphs.values());
    }

    private Format formatOfName() {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".bdf")) {
            return Format.BDF;
        }
        if (name.endsWith(".h") || name.endsWith(".c")) {
            return Format.C;
        }
        throw new InputException(
                "The name " + output + " does not tell the format. End it in .bdf, .h or .c, or give --format.");
    }

    private record Exported(Path file, Format format, long glyphs) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println("Wrote " + Numbers.count(glyphs, "glyph") + " to " + file + ".");
        }
    }
}
