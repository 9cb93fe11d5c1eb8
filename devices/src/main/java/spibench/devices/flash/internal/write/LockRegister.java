package spibench.devices.flash.internal.write;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import spibench.core.Numbers;
import spibench.devices.chip.Chip;
import spibench.devices.flash.internal.link.Commands;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.link.ReadError;

/** The SST26's block-protection register: a bit for each 64 or 32 KiB block, and two for each of the eight small ones. */
record LockRegister(Link link, Chip chip) implements BlockLocks {
    private static final int READ = 0x72;
    private static final int WRITE = 0x42;
    private static final int UNLOCK_ALL = 0x98;

    /** The first two bytes belong to the small blocks, and every second bit of them locks against reading. */
    private static final int SMALL_BLOCK_BYTES = 2;

    private static final byte WRITE_LOCKS = 0x55;

    @Override
    public BitSet all() {
        byte[] register = new byte[length()];
        Arrays.fill(register, (byte) 0xFF);
        Arrays.fill(register, 0, SMALL_BLOCK_BYTES, WRITE_LOCKS);
        return BitSet.valueOf(register);
    }

    @Override
    public Optional<BitSet> read(int status) {
        return Optional.of(BitSet.valueOf(
                link.askThrice(List.of(Commands.of(READ)), length()).get(0).orElseThrow(ReadError::new)));
    }

    @Override
    public void write(BitSet locks, int status) {
        ChipWriter.open(link, chip)
                .changeRegister(
                        locks.isEmpty()
                                ? Commands.of(UNLOCK_ALL)
                                : ByteBuffer.allocate(1 + length())
                                        .put((byte) WRITE)
                                        .put(locks.toByteArray())
                                        .array());
    }

    private int length() {
        return SMALL_BLOCK_BYTES + chip.size() / (64 * Numbers.KIB) / Byte.SIZE;
    }
}
