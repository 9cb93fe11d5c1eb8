package spibench.sim.flash;

import spibench.sim.board.Faults;
import spibench.sim.board.PartState;
import spibench.sim.flash.BlockLocks.Kind;
import spibench.sim.flash.NorModel.Span;

/** The status registers and the block locks. Any protect bit guards the whole chip. */
final class WriteProtection {
    private static final int LASTING_BITS = 0xFC;
    private static final int REGISTER_LOCK = 0x80;
    private static final int GLOBAL_LOCK_BITS = 0x3C;
    private static final int CMP = 0x40;
    private static final int WPS = 0x04;

    private final NorModel model;
    private final Faults faults;
    private final BlockLocks locks;
    private final int protectBits;
    private final boolean frozen;
    private int status1;
    private int status2;
    private int status3;

    WriteProtection(NorModel model, Faults faults) {
        this.model = model;
        this.faults = faults;
        this.locks = new BlockLocks(model);
        this.protectBits = model.protectBits();
        this.frozen = faults.has(FlashFault.LOCKED);
        powerUp();
        injectFaults();
    }

    void powerUp() {
        locks.powerUp();
        status1 |= locks.kind() == Kind.STATUS ? protectBits : 0;
    }

    BlockLocks locks() {
        return locks;
    }

    /** Whether WP# holds every register and lock as it is. */
    boolean isFrozen() {
        return frozen;
    }

    /** An AT25DF shows WP# in bit 4, and in bits 3-2 whether no, some or all sectors are locked. */
    int status1() {
        if (locks.kind() != Kind.SECTORS) {
            return status1;
        }
        return (status1 & REGISTER_LOCK) | (frozen ? 0 : 0x10) | (locks.all() ? 0x0C : locks.any() ? 0x04 : 0);
    }

    int status2() {
        return status2;
    }

    int status3() {
        return status3;
    }

    boolean locksCount() {
        return locks.kind() == Kind.WPS
                ? (status3 & WPS) != 0
                : locks.kind() == Kind.SECTORS || locks.kind() == Kind.REGISTER;
    }

    boolean guards(Span span) {
        if (locksCount()) {
            return locks.guards(span);
        }
        boolean inverted = model.has(NorQuirk.COMPLEMENT) && (status2 & CMP) != 0;
        return (status1 & protectBits) != (inverted ? protectBits : 0);
    }

    /** 01h, 31h or 11h. Returns whether the chip took it: CS# must rise right after the last byte that it expects. */
    boolean write(int opcode, byte[] bytes) {
        int most = opcode == 0x01 && model.has(NorQuirk.TWO_BYTE_STATUS) ? 2 : 1;
        if (frozen || bytes.length == 0 || bytes.length > most) {
            return false;
        }
        int first = Byte.toUnsignedInt(bytes[0]);
        switch (opcode) {
            case 0x31 -> status2 = first;
            case 0x11 -> status3 = first;
            default -> {
                writeFirst(first);
                status2 = bytes.length == 2
                        ? Byte.toUnsignedInt(bytes[1])
                        : model.has(NorQuirk.SHORT_WRITE_CLEARS) ? 0 : status2;
            }
        }
        return true;
    }

    /** On an AT25DF, bits 5-2 all clear or all set change every lock, and other values change none. */
    private void writeFirst(int value) {
        int global = value & GLOBAL_LOCK_BITS;
        if (locks.kind() == Kind.SECTORS
                && (status1 & REGISTER_LOCK) == 0
                && (global == 0 || global == GLOBAL_LOCK_BITS)) {
            locks.setAll(global != 0);
        }
        status1 = value & LASTING_BITS;
    }

    void save(PartState state) {
        state.put("status", status1);
        state.put("status2", status2);
        state.put("status3", status3);
        locks.save(state);
    }

    /** An injected fault outweighs what was stored. */
    void restore(PartState state) {
        status1 = (int) state.number("status", status1) & LASTING_BITS;
        status2 = (int) state.number("status2", status2) & 0xFF;
        status3 = (int) state.number("status3", status3) & 0xFF;
        locks.restore(state);
        injectFaults();
    }

    private void injectFaults() {
        status1 = (int) faults.number(FlashFault.SR1, 0, 0xFF).orElse(status1) & LASTING_BITS;
        status2 = (int) faults.number(FlashFault.SR2, 0, 0xFF).orElse(status2);
        status3 = (int) faults.number(FlashFault.SR3, 0, 0xFF).orElse(status3);
        if (frozen || faults.has(FlashFault.PROTECTED)) {
            status1 |= protectBits;
            locks.powerUp();
        }
    }
}
