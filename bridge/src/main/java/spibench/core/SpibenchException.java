package spibench.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A failure that a user can act on. Its message names the cause and then the cure; {@link #failureCode()} and
 * {@link #message()} give the same as data.
 */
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
    private final transient @Nullable Message message;

    public SpibenchException(FailureCode code, Message message) {
        this(code.kind(), code, message);
    }

    /** For a failure of another kind than its code usually has. */
    public SpibenchException(Kind kind, FailureCode code, Message message) {
        this(kind, Names.of(code), message);
    }

    /** The same failure in other words. It becomes this one's cause. */
    public SpibenchException(SpibenchException failure, Message message) {
        this(failure.kind, failure.code, message);
        initCause(failure);
    }

    /** For code outside spibench, which may have codes of its own. */
    public SpibenchException(Kind kind, String code, String message) {
        this(kind, code, Message.verbatim(message));
    }

    private SpibenchException(Kind kind, String code, Message message) {
        super(message.toString());
        this.kind = kind;
        this.code = code;
        this.message = message;
    }

    /** A {@link FailureCode#STEP} failure, whose {@link #code()} ends in the step's name. */
    public static SpibenchException ofStep(String step, Message message) {
        return new SpibenchException(FailureCode.STEP.kind(), Names.of(FailureCode.STEP) + "-" + step, message);
    }

    /** The cause, for a program to decide by. */
    public final FailureCode failureCode() {
        return FailureCode.spelt(code).orElse(FailureCode.OTHER);
    }

    /** The message with its facts. After Java serialization only its text is left. */
    public final Message message() {
        return message == null ? Message.verbatim(getMessage()) : message;
    }

    public final Kind kind() {
        return kind;
    }

    /** The spelling of {@link #failureCode()}, such as {@code bridge-lost}, for scripts and statistics. */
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
