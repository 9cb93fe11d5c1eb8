package spibench.devices.flash;

import java.util.OptionalInt;
import spibench.devices.flash.internal.write.ProtectionState;

/**
 * A chip's block protection.
 *
 * @param status the first status register
 * @param secondStatus the second, on chips that are known to have one
 */
public record Protection(Extent extent, int status, OptionalInt secondStatus) {
    /** How much of the chip ignores erases and writes. */
    public enum Extent {
        NONE,
        /** Which part depends on the model, so spibench treats all of it as protected. */
        PART,
        ALL,
        /** The meaning of this chip's status bits is not published, or it does not answer. */
        UNKNOWN
    }

    static Protection of(ProtectionState state) {
        Extent extent = state.guardsAll() ? Extent.ALL : state.guardsAny() ? Extent.PART : Extent.NONE;
        return new Protection(state.isKnown() ? extent : Extent.UNKNOWN, state.status(), state.secondStatus());
    }

    /** Whether a write would be refused. */
    public boolean isOn() {
        return extent == Extent.PART || extent == Extent.ALL;
    }
}
