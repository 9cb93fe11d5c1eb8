package spibench.devices.flash;

import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;

/** A chip that cannot be used, or a change that was refused. */
public final class ChipException extends SpibenchException {
    /** Why. Each has a {@link FailureCode} of the same name. */
    public enum Reason {
        NO_CHIP,
        SHORTED,
        CONTACT_LOST,
        UNSTABLE,
        WRONG_CHIP,
        UNKNOWN_CHIP,
        STAYS_BUSY,
        FONT_AREA,
        PROTECTED,
        LOCKED,
        READ_ONLY,
        CANCELLED,
        /** The chip or its contents are not those for which a write was prepared. */
        PLAN_CHANGED
    }

    private final Reason reason;

    ChipException(FailureCode code, Message message) {
        super(code, message);
        this.reason = Reason.valueOf(code.name());
    }

    public Reason reason() {
        return reason;
    }
}
