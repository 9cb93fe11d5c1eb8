package spibench.devices.chip;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import spibench.core.Frequency;
import spibench.core.Message;
import spibench.core.Numbers;

/**
 * What a family of chips has in common.
 *
 * @param powerDown the time to enter or leave deep power-down; null if the chip has no such command
 * @param supply in volts: a range such as {@code 2.7-3.6}, or a nominal value
 * @param programming null for a chip that spibench only reads
 */
record Traits(
        Frequency clock,
        Duration deselect,
        @Nullable Duration powerDown,
        @Nullable String supply,
        Addressing addressing,
        @Nullable Programming programming,
        @Nullable UniqueIdCommand uniqueId,
        Message readOnlyBecause) {
    static final Frequency SAFE_CLOCK = Frequency.megahertz(30);
    static final Duration SAFE_DESELECT = Duration.ofNanos(100);

    /** A part whose highest supply is below this counts as a 1.8 V part. */
    private static final double LOW_VOLTS = 2.5;

    private static final Eraser FONT_ROM_ERASE = Eraser.of(0x20, 4 * Numbers.KIB);

    static Traits readOnly(Addressing addressing, Message because) {
        return new Traits(SAFE_CLOCK, SAFE_DESELECT, null, null, addressing, null, null, because);
    }

    boolean lowVoltage() {
        return supply != null && Double.parseDouble(supply.substring(supply.indexOf('-') + 1)) < LOW_VOLTS;
    }

    Traits with(Addressing otherAddressing, @Nullable Programming otherProgramming) {
        return new Traits(
                clock, deselect, powerDown, supply, otherAddressing, otherProgramming, uniqueId, readOnlyBecause);
    }

    /** Chip Erase is dropped, since it would no longer match the size. */
    Traits resized(int size) {
        return with(
                addressing == Addressing.THREE_BYTE ? Chip.usualAddressing(size) : addressing,
                programming == null ? null : programming.withoutChipErase());
    }

    Traits withFontRomCommands() {
        Programming least = programming == null
                ? null
                : new Programming(
                        programming.pageSize(),
                        programming.pageTime(),
                        List.of(FONT_ROM_ERASE),
                        0,
                        false,
                        programming.method(),
                        programming.once(),
                        Locking.USUAL);
        return new Traits(clock.atMost(SAFE_CLOCK), deselect, null, supply, addressing, least, null, readOnlyBecause);
    }
}
