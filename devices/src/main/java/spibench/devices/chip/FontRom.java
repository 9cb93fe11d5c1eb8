package spibench.devices.chip;

import org.jspecify.annotations.Nullable;
import spibench.devices.Range;

/**
 * What makes a chip a font ROM.
 *
 * @param userArea at one end of the chip; empty if all of it is fonts
 * @param landmark tells it from models with the same fingerprint
 */
record FontRom(
        Range userArea,
        @Nullable Fingerprint fingerprint,
        @Nullable Fingerprint landmark) {}
