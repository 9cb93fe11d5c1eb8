package spibench.devices.flash.internal.write;

import java.util.OptionalInt;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.devices.chip.Chip;
import spibench.devices.chip.Programming;
import spibench.devices.flash.internal.link.Commands;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.link.ReadError;

/** Reads and sets the block-protect bits, leaving every other status bit as it is. */
public final class BlockProtection {
    private static final int USUAL_BITS = 0x1C;
    private static final int LASTING_BITS = 0xFC;
    private static final int LOCKED_BY_PIN = 0x80;
    private static final int LOCKED_UNTIL_POWER_OFF = 0x01;
    private static final int COMPLEMENT = 0x40;

    private final Link link;
    private final Chip chip;
    private final int bits;
    private final boolean secondRegister;

    public BlockProtection(Link link, Chip chip) {
        this.link = link;
        this.chip = chip;
        this.bits = chip.programming().map(Programming::protectBits).orElse(0);
        this.secondRegister =
                chip.programming().map(Programming::secondRegister).orElse(false);
    }

    public ProtectionState read() {
        return link.retrying(() -> {
            int status = register(Commands.READ_STATUS);
            // FF is no answer. Written back, it would set the lock bits for good.
            int secondValue = secondRegister ? register(Commands.READ_SECOND_STATUS) : 0xFF;
            OptionalInt second = secondValue == 0xFF ? OptionalInt.empty() : OptionalInt.of(secondValue);
            link.checkContact();
            return state(status, second);
        });
    }

    public void set(boolean on) {
        ProtectionState before = read();
        if (before.isKnown() && (on ? before.guardsAll() : !before.guardsAny())) {
            return;
        }
        if (bits == 0) {
            throw link.failures()
                    .of(
                            FailureCode.LOCKED,
                            Message.of(
                                            "The {chip}'s protection cannot be changed: spibench knows no status write for it.",
                                            chip)
                                    .then("Nothing was changed.")
                                    .then("If it is an ordinary flash, choose that chip by name."));
        }
        // CMP turns the meaning round. Working with it spares a change to the second register, where lock bits are
        // permanent.
        write(before, on != isComplemented(before.secondStatus()) ? before.status() | bits : before.status() & ~bits);
    }

    public void restore(ProtectionState earlier) {
        write(earlier, earlier.status());
    }

    /** Some chips clear their second register on a one-byte write, and others ignore a write of two. */
    private void write(ProtectionState before, int status) {
        ChipWriter writer = ChipWriter.open(link, chip);
        if (before.secondStatus().isPresent()) {
            writer.writeStatus(status & LASTING_BITS, before.secondStatus().getAsInt());
        }
        if (!holds(status)) {
            writer.writeStatus(status & LASTING_BITS);
        }
        if (!holds(status)) {
            throw link.failures().of(FailureCode.LOCKED, lockOf(before));
        }
    }

    private boolean holds(int status) {
        return ((read().status() ^ status) & bits) == 0;
    }

    private static Message lockOf(ProtectionState protection) {
        Message locked = Message.of("The chip's status register is locked, so its protection cannot be changed.");
        boolean byPin = (protection.status() & LOCKED_BY_PIN) != 0;
        if ((protection.secondStatus().orElse(0) & LOCKED_UNTIL_POWER_OFF) != 0) {
            return byPin
                    ? locked.then("SRP1 and SRP0 are set, a lock that is permanent. Use another chip.")
                    : locked.then("SRP1 is set. Switch the chip off and on.");
        }
        return byPin
                ? locked.then("SRP is set, which locks it while the WP# pin is low. Tie WP# (pin 3) high.")
                : locked.then(
                        "Tie the WP# pin (pin 3) high and switch the chip off and on; if that does not help, the lock is permanent.");
    }

    /**
     * On a font ROM some bits may guard the fonts from the factory, so only the pattern that protects all of any
     * ordinary flash counts as protection.
     */
    private ProtectionState state(int status, OptionalInt second) {
        int mask = bits == 0 ? USUAL_BITS : bits;
        boolean uniform = (status & mask) == 0 || (status & mask) == mask;
        if (status == 0xFF || (bits == 0 && !uniform)) {
            return new ProtectionState(false, false, false, status, second);
        }
        boolean all = uniform && ((status & mask) == 0) == isComplemented(second);
        return new ProtectionState(true, all || !uniform, all, status, second);
    }

    private static boolean isComplemented(OptionalInt secondStatus) {
        return (secondStatus.orElse(0) & COMPLEMENT) != 0;
    }

    private int register(int opcode) {
        byte value = link.ask(opcode, 1)[0];
        if (value != link.ask(opcode, 1)[0]) {
            throw new ReadError();
        }
        return Byte.toUnsignedInt(value);
    }
}
