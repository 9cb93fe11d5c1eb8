package spibench.tools.usecase.flash;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.Flash;
import spibench.devices.flash.WriteOption;
import spibench.devices.flash.WritePlan;
import spibench.devices.flash.WriteResult;
import spibench.devices.image.Image;

/**
 * A change that a user asks for, before the chip is known.
 *
 * @param placement gives the bytes at their addresses on that chip
 * @param source the file that they come from, if all of it goes to the addresses that it names. If that is a recovery file
 *     of this kind of chip, the write deletes it.
 */
public record WriteRequest(Function<Flash, Image> placement, Set<WriteOption> options, Optional<Path> source) {
    /** Makes a range FF. */
    public static WriteRequest erase(Function<Chip, Range> range, Set<WriteOption> options) {
        return eraseAll(range.andThen(List::of), options);
    }

    /** Makes several ranges FF. They must not overlap. */
    public static WriteRequest eraseAll(Function<Chip, List<Range>> ranges, Set<WriteOption> options) {
        return new WriteRequest(
                flash -> Image.union(ranges.apply(flash.chip()).stream()
                        .map(flash::blankImage)
                        .toList()),
                options,
                Optional.empty());
    }

    /** Plans it, and changes nothing. */
    public PlannedChange prepare(FlashSession session) {
        Flash flash = session.flash();
        return new PlannedChange(this, flash.prepare(placement.apply(flash), optionArray()));
    }

    /** Plans it and carries it out. */
    public ChangeSummary run(FlashSession session) {
        Image image = placement.apply(session.flash());
        return carryOut(session, image, flash -> flash.write(image, optionArray()));
    }

    ChangeSummary carryOut(FlashSession session, Image image, Function<Flash, WriteResult> write) {
        long started = System.nanoTime();
        Chip chip = session.flash().chip();
        WritePlan done = write.apply(session.flash()).plan();
        source.ifPresent(file -> session.recovery().settle(file, chip));
        return ChangeSummary.of(chip, image, done, false, Duration.ofNanos(System.nanoTime() - started));
    }

    private WriteOption[] optionArray() {
        return options.toArray(WriteOption[]::new);
    }
}
