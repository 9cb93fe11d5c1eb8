package spibench.sim.flash;

import java.util.Arrays;
import java.util.BitSet;
import spibench.core.Numbers;
import spibench.sim.board.PartState;
import spibench.sim.flash.NorModel.Span;

/** The locks that a chip sets on each block when it powers up. */
final class BlockLocks {
    private static final int SECTOR = 4 * Numbers.KIB;
    private static final int BLOCK = 64 * Numbers.KIB;

    enum Kind {
        NONE,
        /** The protect bits of the status register power up set (SST25). */
        STATUS,
        /** A lock for each block, which status register 1 sums up (AT25DF). */
        SECTORS,
        /** A block-protection register, which the status does not show (SST26). Any set bit guards the whole chip. */
        REGISTER,
        /** A lock for each block, which counts only while WPS is set (Winbond). */
        WPS
    }

    private final Kind kind;
    private final int size;
    private final int sectors;
    private final BitSet locked = new BitSet();
    private final byte[] register;

    BlockLocks(NorModel model) {
        kind = model.locks();
        size = model.size();
        sectors = Math.max(1, size / SECTOR);
        register = new byte[2 + size / BLOCK / Byte.SIZE];
        powerUp();
    }

    void powerUp() {
        setAll(kind != Kind.NONE && kind != Kind.STATUS);
        Arrays.fill(register, (byte) 0xFF);
        Arrays.fill(register, 0, 2, (byte) 0x55);
    }

    Kind kind() {
        return kind;
    }

    boolean guards(Span span) {
        int next = locked.nextSetBit(span.start() / SECTOR);
        return next >= 0 && next <= (span.end() - 1) / SECTOR;
    }

    boolean any() {
        return !locked.isEmpty();
    }

    boolean all() {
        return locked.cardinality() == sectors;
    }

    void setAll(boolean lock) {
        locked.set(0, sectors, lock);
    }

    /** Under WPS the first and the last block have a lock for each sector. */
    void set(int address, boolean lock) {
        int unit = kind == Kind.WPS && (address < BLOCK || address >= size - BLOCK) ? SECTOR : BLOCK;
        int first = (address & -unit) / SECTOR;
        locked.set(first, Math.min(sectors, first + unit / SECTOR), lock);
    }

    int registerByte(int index) {
        return index < register.length ? Byte.toUnsignedInt(register[index]) : 0;
    }

    /** Bytes that are left out are 0. */
    void setRegister(byte[] bytes) {
        System.arraycopy(Arrays.copyOf(bytes, register.length), 0, register, 0, register.length);
        setAll(!BitSet.valueOf(register).isEmpty());
    }

    void save(PartState state) {
        if (kind == Kind.REGISTER) {
            state.put("lock-register", register);
        } else if (kind == Kind.SECTORS || kind == Kind.WPS) {
            state.put("locks", lockBytes());
        }
    }

    void restore(PartState state) {
        if (kind == Kind.REGISTER) {
            state.copyInto("lock-register", register);
            setRegister(register);
        } else {
            byte[] bytes = lockBytes();
            state.copyInto("locks", bytes);
            locked.clear();
            locked.or(BitSet.valueOf(bytes));
        }
    }

    private byte[] lockBytes() {
        return Arrays.copyOf(locked.toByteArray(), (sectors + Byte.SIZE - 1) / Byte.SIZE);
    }
}
