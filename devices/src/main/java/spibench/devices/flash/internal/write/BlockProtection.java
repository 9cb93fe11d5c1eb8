package spibench.devices.flash.internal.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.chip.Chip;
import spibench.devices.chip.Locking;
import spibench.devices.chip.Programming;
import spibench.devices.flash.internal.link.Commands;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.link.ReadError;

/** Reads and sets a chip's block-protect bits or block locks, and leaves every other status bit as it is. */
public final class BlockProtection {
    private static final int USUAL_BITS = 0x1C;
    private static final int LASTING_BITS = 0xFC;
    private static final int LOCKED_BY_PIN = 0x80;
    private static final int LOCKED_UNTIL_POWER_OFF = 0x01;
    private static final int COMPLEMENT = 0x40;
    private static final int WRITE_SECOND_STATUS = 0x31;

    private final Link link;
    private final Chip chip;
    private final int bits;
    private final boolean secondRegister;
    private final Locking locking;

    public BlockProtection(Link link, Chip chip) {
        this.link = link;
        this.chip = chip;
        this.bits = chip.programming().map(Programming::protectBits).orElse(0);
        this.secondRegister =
                chip.programming().map(Programming::secondRegister).orElse(false);
        this.locking = chip.programming().map(Programming::locking).orElse(Locking.USUAL);
    }

    public ProtectionState read() {
        return link.retrying(() -> {
            boolean hasSwitch = locking.blocks() == Locking.Blocks.WPS;
            List<byte[]> questions = new ArrayList<>(List.of(Commands.of(Commands.READ_STATUS)));
            if (secondRegister) {
                questions.add(Commands.of(Commands.READ_SECOND_STATUS));
            }
            if (hasSwitch) {
                questions.add(Commands.of(locking.switchRegister()));
            }
            List<Optional<byte[]>> answers = link.askThrice(questions, 1);
            int status = Byte.toUnsignedInt(answers.get(0).orElseThrow(ReadError::new)[0]);
            OptionalInt second = secondRegister ? optional(answers.get(1)) : OptionalInt.empty();
            boolean locksCount = hasSwitch
                    ? (optional(answers.get(answers.size() - 1)).orElse(0) & locking.switchMask()) != 0
                    : locking.blocks() != Locking.Blocks.NONE;
            Optional<BitSet> locks = locksCount ? blockLocks().read(status) : Optional.empty();
            link.checkContact();
            return locks.isPresent() ? byLocks(status, second, locks.get()) : byBits(status, second);
        });
    }

    /** Protects all of the chip or none of it, and gives the protection that it had. */
    public ProtectionState set(boolean on) {
        ProtectionState before = read();
        if (before.isKnown() && (on ? before.guardsAll() : !before.guardsAny())) {
            return before;
        }
        if (before.locks().isPresent()) {
            writeLocks(before, on ? blockLocks().all() : new BitSet());
            return before;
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
        writeBits(
                before, on != isComplemented(before.secondStatus()) ? before.status() | bits : before.status() & ~bits);
        return before;
    }

    /** Sends no write if nothing has changed, since the chip may have none. */
    public void restore(ProtectionState earlier) {
        if (!chip.programming().orElseThrow().canProtect() || read().equals(earlier)) {
            return;
        }
        if (earlier.locks().isPresent()) {
            writeLocks(earlier, earlier.locks().get());
        } else {
            writeBits(earlier, earlier.status());
        }
    }

    private void writeLocks(ProtectionState before, BitSet locks) {
        blockLocks().write(locks, before.status());
        BitSet wrong = read().locks().orElseGet(BitSet::new);
        wrong.xor(locks);
        if (wrong.intersects(blockLocks().all())) {
            throw link.failures()
                    .of(
                            FailureCode.LOCKED,
                            Message.of("The chip's block locks cannot be changed.")
                                    .then(
                                            "Tie the WP# pin (pin 3) high and switch the chip off and on; if that does not help, the lock is permanent."));
        }
    }

    /** Some chips clear their second register on a one-byte write, and others ignore a write of two. */
    private void writeBits(ProtectionState before, int status) {
        ChipWriter writer = ChipWriter.open(link, chip);
        OptionalInt second = before.secondStatus();
        if (second.isPresent()) {
            writer.writeStatus(status & LASTING_BITS, second.getAsInt());
        }
        ProtectionState after = second.isPresent() ? read() : before;
        if (second.isEmpty() || ((after.status() ^ status) & bits) != 0) {
            writer.writeStatus(status & LASTING_BITS);
            after = read();
        }
        if (second.isPresent() && !after.secondStatus().equals(second)) {
            writer.changeRegister(Commands.of(WRITE_SECOND_STATUS, second.getAsInt()));
            after = read();
            if (!after.secondStatus().equals(second)) {
                link.monitor()
                        .warn(Message.of(
                                "The chip's second status register was {before} and could not be put back. If it held QE, the chip's board may not start.",
                                Numbers.hexByte(second.getAsInt())));
            }
        }
        if (!holds(after, before, status)) {
            throw link.failures().of(FailureCode.LOCKED, lockOf(before));
        }
    }

    /** Of the parts that share an ID, some lack the highest protect bits. Those cannot be set, and need not be. */
    private boolean holds(ProtectionState now, ProtectionState before, int status) {
        int mayLack = bits & ~USUAL_BITS & ~before.status() & status;
        return ((now.status() ^ status) & bits & ~mayLack) == 0;
    }

    private BlockLocks blockLocks() {
        return locking.blocks() == Locking.Blocks.REGISTER
                ? new LockRegister(link, chip)
                : new SectorLocks(link, chip, locking.blocks() == Locking.Blocks.SECTORS);
    }

    /** FF is no answer. Written back, it would set the lock bits for good. */
    private static OptionalInt optional(Optional<byte[]> answer) {
        return answer.stream()
                .mapToInt(bytes -> Byte.toUnsignedInt(bytes[0]))
                .filter(value -> value != 0xFF)
                .findFirst();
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
    private ProtectionState byBits(int status, OptionalInt second) {
        int mask = bits == 0 ? USUAL_BITS : bits;
        boolean uniform = (status & mask) == 0 || (status & mask) == mask;
        if (status == 0xFF || (bits == 0 && !uniform)) {
            return new ProtectionState(false, false, false, status, second, Optional.empty());
        }
        boolean all = uniform && ((status & mask) == 0) == isComplemented(second);
        return new ProtectionState(true, all || !uniform, all, status, second, Optional.empty());
    }

    private ProtectionState byLocks(int status, OptionalInt second, BitSet locks) {
        BitSet open = blockLocks().all();
        boolean any = open.intersects(locks);
        open.andNot(locks);
        return new ProtectionState(true, any, open.isEmpty(), status, second, Optional.of(locks));
    }

    private boolean isComplemented(OptionalInt secondStatus) {
        return locking.complement() && (secondStatus.orElse(0) & COMPLEMENT) != 0;
    }
}
