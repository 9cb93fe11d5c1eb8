package spibench.devices.flash;

import java.util.OptionalInt;
import spibench.devices.chip.Chip;
import spibench.devices.chip.Programming;
import spibench.devices.flash.ChipException.Reason;
import spibench.devices.flash.Protection.Extent;

/** Reads and sets the block-protect bits, leaving every other status bit as it is. */
final class BlockProtection {
    private static final int USUAL_BITS = 0x1C;
    private static final int LASTING_BITS = 0xFC;
    private static final int LOCKED_BY_PIN = 0x80;
    private static final int LOCKED_UNTIL_POWER_OFF = 0x01;
    private static final int COMPLEMENT = 0x40;

    private final Link link;
    private final Chip chip;
    private final int bits;
    private final boolean secondRegister;

    BlockProtection(Link link, Chip chip) {
        this.link = link;
        this.chip = chip;
        this.bits = chip.programming().map(Programming::protectBits).orElse(0);
        this.secondRegister =
                chip.programming().map(Programming::secondRegister).orElse(false);
    }

    Protection read() {
        return link.steadily(() -> {
            int status = register(Commands.READ_STATUS);
            // FF is no answer. Written back, it would set the lock bits for good.
            int secondValue = secondRegister ? register(Commands.READ_SECOND_STATUS) : 0xFF;
            OptionalInt second = secondValue == 0xFF ? OptionalInt.empty() : OptionalInt.of(secondValue);
            link.checkContact();
            return new Protection(extent(status, isComplemented(second)), status, second);
        });
    }

    void set(boolean on) {
        Protection before = read();
        if (before.extent() == (on ? Extent.ALL : Extent.NONE)) {
            return;
        }
        if (bits == 0) {
            throw new ChipException(
                    Reason.LOCKED,
                    "The " + chip + "'s protection cannot be changed: spibench knows no status write for it."
                            + " Nothing was changed. If it is an ordinary flash, name that with -c.");
        }
        // CMP turns the meaning round. Working with it spares a change to the second register, where lock bits are
        // permanent.
        write(before, on != isComplemented(before.secondStatus()) ? before.status() | bits : before.status() & ~bits);
    }

    void restore(Protection earlier) {
        write(earlier, earlier.status());
    }

    /** Some chips clear their second register on a one-byte write, and others ignore a write of two. */
    private void write(Protection before, int status) {
        ChipWriter writer = new ChipWriter(link, chip, chip.programming().orElseThrow());
        if (before.secondStatus().isPresent()) {
            writer.writeStatus(status & LASTING_BITS, before.secondStatus().getAsInt());
        }
        if (!holds(status)) {
            writer.writeStatus(status & LASTING_BITS);
        }
        if (!holds(status)) {
            throw new ChipException(
                    Reason.LOCKED,
                    "The chip's status register is locked, so its protection cannot be changed. " + lockOf(before));
        }
    }

    private boolean holds(int status) {
        return ((read().status() ^ status) & bits) == 0;
    }

    private static String lockOf(Protection protection) {
        boolean byPin = (protection.status() & LOCKED_BY_PIN) != 0;
        if ((protection.secondStatus().orElse(0) & LOCKED_UNTIL_POWER_OFF) != 0) {
            return byPin
                    ? "SRP1 and SRP0 are set, a lock that is permanent. Use another chip."
                    : "SRP1 is set. Switch the chip off and on.";
        }
        return byPin
                ? "SRP is set, which locks it while the WP# pin is low. Tie WP# (pin 3) high."
                : "Tie the WP# pin (pin 3) high and switch the chip off and on; if that does not help, the lock is permanent.";
    }

    /**
     * On a font ROM some bits may guard the fonts from the factory, so only the pattern that protects all of any
     * ordinary flash counts as protection.
     */
    private Extent extent(int status, boolean complemented) {
        if (status == 0xFF) {
            return Extent.UNKNOWN;
        }
        int mask = bits == 0 ? USUAL_BITS : bits;
        if ((status & mask) == 0 || (status & mask) == mask) {
            return ((status & mask) == 0) == complemented ? Extent.ALL : Extent.NONE;
        }
        return bits == 0 ? Extent.UNKNOWN : Extent.PART;
    }

    private static boolean isComplemented(OptionalInt secondStatus) {
        return (secondStatus.orElse(0) & COMPLEMENT) != 0;
    }

    private int register(int opcode) {
        byte value = link.ask(opcode, 1)[0];
        if (value != link.ask(opcode, 1)[0]) {
            throw new ReadGlitch();
        }
        return Byte.toUnsignedInt(value);
    }
}
