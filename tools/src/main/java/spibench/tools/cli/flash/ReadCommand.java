package spibench.tools.cli.flash;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.files.UserFiles;
import spibench.devices.flash.Flash;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFormat;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.flash.FlashSession;

@Command(
        name = "read",
        description = "Read the chip, or a part of it, into a file.",
        footer = {
            "  spibench flash read backup.bin --verify",
            "  spibench flash read user.hex --region user",
            "  spibench flash read part.bin --offset 0x1F000 --length 64K"
        })
final class ReadCommand extends FlashAction {
    @Parameters(paramLabel = "FILE", description = "It appears whole or not at all.")
    private Path file;

    @Mixin
    private RangeOptions range;

    @Option(names = "--verify", description = "Read everything twice, not just a sample.")
    private boolean twice;

    @Option(names = "--format", paramLabel = "raw|hex|srec", description = "Default: told from the file's name.")
    private @Nullable String format;

    @Override
    Function<FlashSession, Report> prepare(Terminal terminal) {
        if (Set.of("-", "/dev/stdout").contains(file.toString())) {
            throw new InputException("Standard output carries the report, so a dump cannot go there. Name a file.");
        }
        ImageFormat kind = format == null ? ImageFormat.ofName(file) : ImageFormat.parse(format);
        Function<Chip, List<Range>> chosen = range.load(Chip::whole);
        UserFiles.checkWritable(file);
        return session -> {
            Flash flash = session.flash();
            List<Range> parts = chosen.apply(flash.chip());
            Image found = twice ? flash.readTwice(parts) : flash.read(parts);
            // A raw file has no addresses, so regions that lie apart keep their places in a file of the chip's size.
            boolean padded = kind == ImageFormat.RAW && parts.size() > 1;
            Image saved = padded ? Image.of(0, found.bytes(flash.chip().whole())) : found;
            kind.write(file, saved);
            return RangeReport.of(
                            flash,
                            parts,
                            "Read " + Numbers.size(found.size()) + " at " + RangeReport.inWords(parts) + " of the "
                                    + flash.chip() + " into " + file
                                    + (padded ? ", with FF for the rest of the chip." : "."))
                    .withFile(kind, saved);
        };
    }
}
