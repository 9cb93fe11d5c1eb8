package spibench.tools.cli.flash;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.image.Layout;

/** Parts of the chip, chosen by name. */
final class RegionOptions {
    @Option(
            names = "--region",
            paramLabel = "NAME",
            description = "user, font, all, or a name from the layout file. Repeat it, or use commas, for several.")
    private List<String> given = new ArrayList<>();

    @Option(names = "--layout", paramLabel = "FILE", description = "A flashrom layout file that names regions.")
    private @Nullable Path layoutFile;

    /** Reads the layout file now; the function finds the regions once the chip is known. They are in order, and joined where they touch. */
    Function<Chip, List<Range>> load() {
        Layout layout = layoutFile == null ? Layout.NONE : Layout.read(layoutFile);
        if (layoutFile != null && given.isEmpty()) {
            throw new InputException("--layout only names regions. Choose one with --region NAME.");
        }
        return chip -> Range.joined(given.stream()
                .flatMap(text -> regions(layout, text, chip).stream())
                .toList());
    }

    /** A layout file's name may hold a comma itself. */
    private static List<Range> regions(Layout layout, String text, Chip chip) {
        try {
            return List.of(layout.region(text, chip));
        } catch (InputException unknown) {
            List<String> names = Stream.of(text.split("[,，]", -1))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
            if (names.isEmpty()) {
                throw unknown;
            }
            return names.stream().map(name -> layout.region(name, chip)).toList();
        }
    }

    boolean isGiven() {
        return !given.isEmpty();
    }

    String describe() {
        return "the region '" + String.join(",", given) + "'";
    }
}
