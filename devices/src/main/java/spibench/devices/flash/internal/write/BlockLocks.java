package spibench.devices.flash.internal.write;

import java.util.BitSet;
import java.util.Optional;

/** Locks on single blocks, as a set of bits. What a bit stands for depends on the kind of lock. */
interface BlockLocks {
    /** The locks of a chip that is locked throughout. */
    BitSet all();

    /** Empty if the chip does not answer. */
    Optional<BitSet> read(int status);

    void write(BitSet locks, int status);
}
