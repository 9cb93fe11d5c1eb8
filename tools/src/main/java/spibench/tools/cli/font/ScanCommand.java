package spibench.tools.cli.font;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.font.FontDump;
import spibench.devices.font.scan.FontScan;
import spibench.devices.image.Image;
import spibench.devices.internal.UserFiles;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.flash.FlashSession;

@Command(
        name = "scan",
        description = "Find the font tables in a dump or a chip that has no public map, and write a map of them.",
        footer = {
            "  spibench font scan --dump chip.bin -o my-chip.toml",
            "  spibench -c gt5hl32s3w font scan -o my-chip.toml",
            "  spibench font show --map my-chip.toml 你好"
        })
final class ScanCommand extends Action {
    /** Eight times the largest font ROM. A scan needs three times its dump's size in memory. */
    private static final int LARGEST_DUMP = 64 * Numbers.MIB;

    @Option(names = "--dump", paramLabel = "FILE", description = "Scan this image in place of a chip.")
    private @Nullable Path dump;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MAP",
            description = "Write the map here, for the --map of the other font commands.")
    private @Nullable Path output;

    @Option(names = "--no-samples", description = "List the tables without drawing glyphs of each.")
    private boolean noSamples;

    private record Source(String name, Image image) {}

    @Override
    protected Report run(Terminal terminal) {
        if (output != null) {
            Outputs.check(output, Stream.ofNullable(dump).toList());
        }
        Source source = dump == null
                ? readChip(terminal)
                : new Source(
                        String.valueOf(dump.getFileName()), FontDump.read(dump).contents());
        int end = source.image().span().end();
        if (end > LARGEST_DUMP) {
            throw new InputException(source.name() + " reaches " + Numbers.address(end) + ", but a scan takes at most "
                    + Numbers.size(LARGEST_DUMP) + ". Scan a raw dump of a part of it.");
        }
        FontScan scan = FontScan.of(source.image().bytes(Range.between(0, end)));
        Path written = scan.isEmpty() ? null : output;
        if (written != null) {
            UserFiles.write(written, scan.toMap(source.name()).toToml().getBytes(StandardCharsets.UTF_8));
        }
        return new ScanReport(scan, written, !noSamples);
    }

    private Source readChip(Terminal terminal) {
        try (FlashSession session = FlashSession.open(global, terminal)) {
            Chip chip = session.flash().chip();
            return new Source(chip.name(), session.flash().read(List.of(chip.whole())));
        }
    }
}
