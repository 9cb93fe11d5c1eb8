package spibench.tools.cli.flash;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;

/** A part of the chip, chosen by name or by address. */
final class RangeOptions {
    @Option(names = "--offset", paramLabel = "ADDRESS", description = "The first chip address, such as 0x1F000.")
    private @Nullable Integer offset;

    @Option(names = "--length", paramLabel = "BYTES", description = "How many bytes, such as 64K.")
    private @Nullable Integer length;

    @Mixin
    private RegionOptions region;

    /** Checks what it can now; the function finds the ranges once the chip is known, {@code usual} being its default. */
    Function<Chip, List<Range>> load(Function<Chip, Range> usual) {
        if (length != null && length == 0) {
            throw new InputException("--length is 0, so there is nothing to do. Give a length, or leave it out.");
        }
        Function<Chip, List<Range>> named = region.load();
        return chip -> region.isGiven() ? within(named.apply(chip)) : List.of(from(usual.apply(chip), chip));
    }

    private List<Range> within(List<Range> areas) {
        if (areas.size() > 1 && (offset != null || length != null)) {
            throw new InputException(
                    "--offset and --length choose a part of one region, but these regions lie apart. Name one region.");
        }
        return areas.stream().map(this::within).toList();
    }

    private Range within(Range area) {
        int start = offset == null ? area.start() : offset;
        if (!area.contains(start) || (length != null && length > area.end() - start)) {
            throw new InputException("--offset and --length reach outside " + region.describe() + " (" + area
                    + "). An offset is a chip address; choose one inside the region, or leave out --region.");
        }
        return length == null ? Range.between(start, area.end()) : new Range(start, length);
    }

    private Range from(Range usual, Chip chip) {
        if (offset != null && offset >= chip.size()) {
            throw new InputException("The offset " + Numbers.address(offset) + " is past the end of the " + chip + " ("
                    + chip.whole() + "). Choose one inside it.");
        }
        int start = offset == null ? usual.start() : offset;
        if (length != null) {
            return new Range(start, length);
        }
        return offset == null ? usual : Range.between(start, usual.contains(start) ? usual.end() : chip.size());
    }
}
