package spibench.devices.lcd;

import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;

/** An LCD driver whose answers cannot be believed. */
public final class LcdException extends SpibenchException {
    /** Why not. */
    public enum Reason {
        /** DATA stays high: no chip, or no RD#. */
        NO_CHIP(FailureCode.NO_CHIP),
        /** DATA stays low. */
        SHORTED(FailureCode.SHORTED),
        /** Two reads of one address differ. */
        UNSTABLE(FailureCode.UNSTABLE);

        private final FailureCode code;

        Reason(FailureCode code) {
            this.code = code;
        }
    }

    private final Reason reason;

    LcdException(Reason reason, Message message) {
        super(reason.code, message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
