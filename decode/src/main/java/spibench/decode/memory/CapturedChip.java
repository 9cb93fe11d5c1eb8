package spibench.decode.memory;

import spibench.devices.chip.Chip;

/**
 * The chip in a capture.
 *
 * @param fourByteMode whether it already takes four-byte addresses when the capture begins
 */
public record CapturedChip(Chip chip, boolean fourByteMode) {
    /** A chip as it powers up. */
    public CapturedChip(Chip chip) {
        this(chip, false);
    }
}
