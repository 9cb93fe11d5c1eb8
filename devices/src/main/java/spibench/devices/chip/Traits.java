package spibench.devices.chip;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import spibench.core.Frequency;
import spibench.core.Message;

/**
 * What a family of chips has in common.
 *
 * @param powerDown the time to enter or leave deep power-down; null if the chip has no such command
 * @param programming null for a chip that spibench only reads
 */
record Traits(
        Frequency clock,
        Duration deselect,
        @Nullable Duration powerDown,
        boolean lowVoltage,
        Addressing addressing,
        @Nullable Programming programming,
        Message readOnlyBecause) {
    static final Frequency SAFE_CLOCK = Frequency.megahertz(30);
    static final Duration SAFE_DESELECT = Duration.ofNanos(100);

    static Traits readOnly(Addressing addressing, Message because) {
        return new Traits(SAFE_CLOCK, SAFE_DESELECT, null, false, addressing, null, because);
    }

    /** Chip Erase is dropped, since it would no longer match the size. */
    Traits resized(int size) {
        Programming blocksOnly = programming == null ? null : programming.withoutChipErase();
        Addressing needed = addressing == Addressing.THREE_BYTE ? Chip.usualAddressing(size) : addressing;
        return new Traits(clock, deselect, powerDown, lowVoltage, needed, blocksOnly, readOnlyBecause);
    }

    Traits withFontRomCommands() {
        Programming least = programming == null
                ? null
                : new Programming(
                        programming.pageSize(),
                        programming.pageTime(),
                        programming.erasers().subList(0, 1),
                        0,
                        false);
        return new Traits(clock.atMost(SAFE_CLOCK), deselect, null, lowVoltage, addressing, least, readOnlyBecause);
    }
}
