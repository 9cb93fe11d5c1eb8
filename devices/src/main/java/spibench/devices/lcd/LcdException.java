package spibench.devices.lcd;

import spibench.core.Names;
import spibench.core.SpibenchException;

/** An LCD driver whose answers cannot be believed. */
public final class LcdException extends SpibenchException {
    /** Why not. */
    public enum Reason {
        /** DATA stays high: no chip, or no RD#. */
        NO_CHIP,
        /** DATA stays low. */
        SHORTED,
        /** Two reads of one address differ. */
        UNSTABLE
    }

    private final Reason reason;

    LcdException(Reason reason, String message) {
        super(Kind.CHIP, Names.of(reason), message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
