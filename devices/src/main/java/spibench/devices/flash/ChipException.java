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
        PLAN_CHANGED,
        /** The chip is smaller than its ID says. */
        ADDRESS_WRAPS,
        /** Its erases do not do what its entry says, and the write could not work round that. */
        ERASE_OVERRAN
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
