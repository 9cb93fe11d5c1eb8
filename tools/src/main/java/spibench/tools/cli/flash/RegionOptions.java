package spibench.tools.cli.flash;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.image.Layout;

/** A part of the chip, chosen by name. */
final class RegionOptions {
    @Option(names = "--region", paramLabel = "NAME", description = "user, font, all, or a name from the layout file.")
    private @Nullable String name;

    @Option(names = "--layout", paramLabel = "FILE", description = "A flashrom layout file that names regions.")
    private @Nullable Path layoutFile;

    /** Reads the layout file now; the function finds the region once the chip is known. */
    Function<Chip, Optional<Range>> load() {
        Layout layout = layoutFile == null ? Layout.NONE : Layout.read(layoutFile);
        if (layoutFile != null && name == null) {
            throw new InputException("--layout only names regions. Choose one with --region NAME.");
        }
        return chip -> Optional.ofNullable(name).map(wanted -> layout.region(wanted, chip));
    }

    boolean isGiven() {
        return name != null;
    }

    String describe() {
        return "the region '" + name + "'";
    }
}
