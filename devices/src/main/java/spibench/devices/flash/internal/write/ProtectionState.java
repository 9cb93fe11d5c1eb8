package spibench.devices.flash.internal.write;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A chip's protection as it was read.
 *
 * @param isKnown false if the meaning of its status bits is not published, or it does not answer
 * @param locks the block locks that are set, on a chip where they count in place of the block-protect bits
 */
public record ProtectionState(
        boolean isKnown,
        boolean guardsAny,
        boolean guardsAll,
        int status,
        OptionalInt secondStatus,
        Optional<BitSet> locks) {}
