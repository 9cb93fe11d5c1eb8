package spibench.tools.cli.flash;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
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

    @Option(
            names = "--skip",
            paramLabel = "BYTES",
            description = "Leave out a header of this length at the start of a raw file.")
    private @Nullable Integer skip;

    @Mixin
    private RegionOptions region;

    /** The file as it was read, and the way to place it once the chip is known. */
    record Loaded(ImageFormat format, Function<Chip, Image> placement) {}

    Path file() {
        return file;
    }

    /** Whether all of the file goes to the addresses that it names. */
    boolean isAsItStands() {
        return offset == null && format == null && skip == null && !region.isGiven();
    }

    Loaded load(Monitor monitor) {
        OptionalLong shift = offset == null ? OptionalLong.empty() : OptionalLong.of(Numbers.parseSigned(offset));
        Function<Chip, List<Range>> named = region.load();
        ImageFile image = ImageFile.read(file, Optional.ofNullable(format).map(ImageFormat::parse), shift)
                .skipping(skip == null ? 0 : skip);
        image.warnings().forEach(monitor::warn);
        return new Loaded(
                image.format(),
                chip -> region.isGiven() ? placeIn(named.apply(chip), image, chip) : image.placeOn(chip));
    }

    private Image placeIn(List<Range> areas, ImageFile image, Chip chip) {
        if (areas.size() > 1 && image.format() == ImageFormat.RAW && image.size() != chip.size()) {
            throw new InputException(
                    "These regions lie apart, so " + file + " must have addresses or be as large as the chip ("
                            + Numbers.size(chip.size()) + "). Otherwise write one region at a time.");
        }
        return Image.union(areas.stream()
                .map(area -> image.placeInRegion(area, region.describe(), chip))
                .toList());
    }
}
