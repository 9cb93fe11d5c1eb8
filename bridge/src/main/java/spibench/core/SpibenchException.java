package spibench.core;

import java.util.Objects;

/** A failure that a user can act on. Its message names the cause and then the cure. */
public class SpibenchException extends RuntimeException {
    /** What went wrong, broadly. The command line turns each kind into an exit code. */
    public enum Kind {
        /** A verify, blank check or test found a difference. */
        CHECK_FAILED,
        /** Wrong usage or a bad file. */
        BAD_INPUT,
        /** The bridge is missing, ambiguous, denied, busy or lost. */
        BRIDGE,
        /** No chip, the wrong chip, bad contact, or a chip that stays busy. */
        CHIP,
        /** Refused in order to protect data; nothing was changed. */
        REFUSED,
        /** Stopped on request. */
        CANCELLED
    }

    private final Kind kind;
    private final String code;

    public SpibenchException(Kind kind, String code, String message) {
        super(message);
        this.kind = kind;
        this.code = code;
    }

    public final Kind kind() {
        return kind;
    }

    /** A short stable name for the cause, such as {@code bridge-lost}, for scripts and statistics. */
    public final String code() {
        return code;
    }

    @Override
    public final String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }

    /** Keeps the underlying failure for the log. */
    public final SpibenchException causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }
}
