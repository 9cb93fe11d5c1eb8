package spibench.tools.cli.font;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.usecase.font.Outputs;
import spibench.tools.usecase.scan.ScannedImage;

@Command(
        name = "scan",
        description = "Find the font tables in a dump or a chip that has no public map, and write a map of them.",
        footer = {
            "  spibench font scan --dump chip.bin -o my-chip.toml",
            "  spibench -c gt5hl32s3w font scan -o my-chip.toml",
            "  spibench font show --map my-chip.toml 你好"
        })
final class ScanCommand extends Action {
    @Option(names = "--dump", paramLabel = "FILE", description = "Scan this image in place of a chip.")
    private @Nullable Path dump;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MAP",
            description = "Write the map here, for the --map of the other font commands.")
    private @Nullable Path output;

    @Option(names = "--no-samples", description = "List the tables without drawing glyphs of each.")
    private boolean noSamples;

    @Override
    protected Report run(Terminal terminal) {
        if (output != null) {
            Outputs.check(output, Stream.ofNullable(dump).toList());
        }
        ScannedImage scanned = dump == null ? scanChip(terminal) : ScannedImage.ofDump(dump);
        boolean saved = output != null && scanned.saveMap(output);
        return new ScanReport(scanned, saved ? output : null, !noSamples);
    }

    private ScannedImage scanChip(Terminal terminal) {
        try (FlashSession session = FontOptions.openChip(global, terminal)) {
            return ScannedImage.ofChip(session.flash());
        }
    }
}
