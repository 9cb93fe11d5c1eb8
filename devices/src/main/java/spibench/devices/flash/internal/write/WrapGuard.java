package spibench.devices.flash.internal.write;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.internal.Contents;
import spibench.devices.flash.internal.Findings;
import spibench.devices.flash.internal.link.AddressChecks;
import spibench.devices.flash.internal.link.ChipReader;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.image.Image;

/**
 * Proves that a write's addresses do not wrap round, as they do on a chip that is smaller than its ID says. Such a chip
 * verifies whatever it is given, so the proof is that a change does not show at the address that could be the same cell.
 */
public final class WrapGuard {
    /** No chip is relabelled from less than this. */
    private static final int SMALLEST_SIZE = 32 * Numbers.KIB;

    /** A step that changes nothing proves nothing. After a few of those the verify fails anyway. */
    private static final int MOST_TRIALS = 4;

    private static final int GLANCE = 32;

    private final ChipReader reader;
    private final Chip chip;
    private final Findings findings;
    private final int size;
    private int trials;

    /** The guard for a write that ends at {@code end}; 0 for one that needs none. */
    WrapGuard(Link link, Chip chip, Findings findings, int end) {
        this.reader = new ChipReader(link);
        this.chip = chip;
        this.findings = findings;
        this.size = sizeToRuleOut(findings, end);
    }

    /** Tries to get the proof from the chip's contents, by reading only. True if they repeat instead. */
    public static boolean tryReading(Link link, Chip chip, Findings findings, int end) {
        int size = sizeToRuleOut(findings, end);
        if (size == 0) {
            return false;
        }
        AddressChecks.Upper upper = new AddressChecks(link).above(size, chip.size());
        if (upper.isDistinct()) {
            findings.proveSize(2 * size);
        }
        return upper == AddressChecks.Upper.SAME_DATA;
    }

    /** A chip that wraps at some size also wraps at twice that, so the largest power of two below the end settles all. */
    private static int sizeToRuleOut(Findings findings, int end) {
        int size = Integer.highestOneBit(Math.max(0, end - 1));
        return size >= SMALLEST_SIZE && size >= findings.provenSize() ? size : 0;
    }

    /** If this step has to serve as the trial, the bytes that it will change. */
    Optional<Image> before(Range step) {
        if (step.length() > size
                || size < findings.provenSize()
                || trials == MOST_TRIALS
                || !chip.whole().contains(twinOf(step))) {
            return Optional.empty();
        }
        trials++;
        Image seen = Image.EMPTY;
        // The first bytes usually differ already, which spares reading a whole block twice over.
        for (Range part : List.of(new Range(step.start(), Math.min(GLANCE, step.length())), step)) {
            seen = reader.readSettled(List.of(part, twinOf(part)));
            if (!Arrays.equals(seen.bytes(part), seen.bytes(twinOf(part)))) {
                findings.proveSize(2 * size);
                return Optional.empty();
            }
        }
        return Optional.of(seen.within(step));
    }

    /** Judges the trial. {@code alsoLost} is whatever else the step took. */
    Optional<Surprise> after(Image before, Image alsoLost) {
        Range step = before.span();
        Image seen = reader.readSettled(List.of(step, twinOf(step)));
        if (!Arrays.equals(seen.bytes(twinOf(step)), before.bytes(step))) {
            return Optional.of(new Surprise.Wrapped(size, Contents.overlay(before, alsoLost)));
        }
        if (!seen.within(step).equals(before)) {
            findings.proveSize(2 * size);
        }
        return Optional.empty();
    }

    private Range twinOf(Range step) {
        return new Range(step.start() ^ size, step.length());
    }
}
