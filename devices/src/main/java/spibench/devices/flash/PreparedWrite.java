package spibench.devices.flash;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import spibench.devices.Range;
import spibench.devices.chip.Fingerprint;
import spibench.devices.flash.internal.plan.Steps;
import spibench.devices.image.Image;

/**
 * A write that is planned but not yet done. {@link Flash#prepare} makes it, and {@link Flash#commit} carries it out. It
 * holds no connection, so the bridge may be closed and opened again in between.
 */
public final class PreparedWrite {
    private final Identity identity;
    private final Image image;
    private final Set<WriteOption> options;
    private final Steps steps;
    private final WritePlan plan;
    private final Seen seen;
    private final Duration time;

    /**
     * What was read from the chip, and what the plan therefore relies on.
     *
     * @param neighbours the bytes outside the image that the erases take
     * @param sample some of the bytes that the write replaces
     * @param fingerprints those that the chip held
     * @param unread sectors that the image fills, and that are taken to be blank
     */
    record Seen(
            Image neighbours,
            Image sample,
            List<Fingerprint> fingerprints,
            List<Range> unread,
            Optional<String> uniqueId,
            boolean isProtected) {}

    PreparedWrite(Identity identity, Image image, Set<WriteOption> options, Steps steps, Seen seen, Duration time) {
        this.identity = identity;
        this.image = image;
        this.options = Set.copyOf(options);
        this.steps = steps;
        this.plan = WritePlan.of(steps, seen.neighbours().ranges());
        this.seen = seen;
        this.time = time;
    }

    /** The chip that it was prepared for. */
    public Identity identity() {
        return identity;
    }

    public Image image() {
        return image;
    }

    /** A sector that looked blank is erased after all if it does not verify, so the write may do more than this. */
    public WritePlan plan() {
        return plan;
    }

    /** Whether it will be refused because the chip is protected and {@link WriteOption#UNPROTECT} was not given. */
    public boolean needsUnprotect() {
        return seen.isProtected() && !options.contains(WriteOption.UNPROTECT);
    }

    /** Whether it changes a font ROM's font area. */
    public boolean touchesFonts() {
        return plan.verified().stream().anyMatch(identity.chip().fontArea()::overlaps);
    }

    Set<WriteOption> options() {
        return options;
    }

    Steps steps() {
        return steps;
    }

    Seen seen() {
        return seen;
    }

    /** How long it took to prepare. */
    Duration time() {
        return time;
    }
}
