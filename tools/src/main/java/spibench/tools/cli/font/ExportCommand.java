package spibench.tools.cli.font;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.files.UserFiles;
import spibench.devices.font.output.ExportFormat;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.font.FontExport;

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
    private @Nullable ExportFormat format;

    @Mixin
    private TextOptions text;

    @Mixin
    private FontOptions source;

    @Override
    protected Report run(Terminal terminal) {
        ExportFormat chosen = format != null ? format : formatOfName();
        source.checkOutput(output);
        Optional<String> wanted = text.hasText() ? Optional.of(text.text()) : Optional.empty();
        FontExport export = source.withReader(
                global, terminal, reader -> FontExport.of(reader, text.selection(), wanted, chosen, terminal));
        UserFiles.write(output, export.text().getBytes(StandardCharsets.US_ASCII));
        return new Exported(output, chosen, export.glyphs());
    }

    private ExportFormat formatOfName() {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".bdf")) {
            return ExportFormat.BDF;
        }
        if (name.endsWith(".h") || name.endsWith(".c")) {
            return ExportFormat.C;
        }
        throw new InputException(
                "The name " + output + " does not tell the format. End it in .bdf, .h or .c, or give --format.");
    }

    private record Exported(Path file, ExportFormat format, long glyphs) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println("Wrote " + Numbers.count(glyphs, "glyph") + " to " + file + ".");
        }
    }
}
