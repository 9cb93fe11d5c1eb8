package spibench.devices.flash;

import spibench.core.Names;
import spibench.core.SpibenchException;

/** A chip that cannot be used, or a change that was refused. */
public final class ChipException extends SpibenchException {
    /** Why. */
    public enum Reason {
        NO_CHIP(Kind.CHIP),
        SHORTED(Kind.CHIP),
        CONTACT_LOST(Kind.CHIP),
        UNSTABLE(Kind.CHIP),
        WRONG_CHIP(Kind.CHIP),
        UNKNOWN_CHIP(Kind.CHIP),
        STAYS_BUSY(Kind.CHIP),
        FONT_AREA(Kind.REFUSED),
        PROTECTED(Kind.REFUSED),
        LOCKED(Kind.REFUSED),
        READ_ONLY(Kind.REFUSED),
        CANCELLED(Kind.CANCELLED);

        private final Kind kind;

        Reason(Kind kind) {
            this.kind = kind;
        }
    }

    private final Reason reason;

    ChipException(Reason reason, String message) {
        super(reason.kind, Names.of(reason), message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
