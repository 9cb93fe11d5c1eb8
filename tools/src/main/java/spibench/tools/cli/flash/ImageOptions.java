package spibench.tools.cli.flash;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFile;
import spibench.devices.image.ImageFormat;

/** An image file and where it goes. */
final class ImageOptions {
    @Parameters(paramLabel = "FILE", description = "A raw, Intel HEX or S-record file.")
    private Path file;

    @Option(
            names = "--offset",
            paramLabel = "ADDRESS",
            description =
                    "Where a raw file starts (default: the user area). Added to HEX and S-record addresses, and then it may be negative.")
    private @Nullable String offset;

    @Option(
            names = "--format",
            paramLabel = "raw|hex|srec",
            description = "Default: told from the file's contents and name.")
    private @Nullable String format;

    @Mixin
    private RegionOptions region;

    Path file() {
        return file;
    }

    /** Whether all of the file goes to the addresses that it names. */
    boolean isAsItStands() {
        return offset == null && format == null && !region.isGiven();
    }

    /** Reads the file now; the function places it once the chip is known. */
    Function<Chip, Image> load(Monitor monitor) {
        OptionalLong shift = offset == null ? OptionalLong.empty() : OptionalLong.of(Numbers.parseSigned(offset));
        Function<Chip, Optional<Range>> named = region.load();
        ImageFile image = ImageFile.read(file, Optional.ofNullable(format).map(ImageFormat::parse), shift);
        image.warnings().forEach(monitor::warn);
        return chip -> named.apply(chip)
                .map(area -> image.placeInRegion(area, region.describe(), chip))
                .orElseGet(() -> image.placeOn(chip));
    }
}
