package spibench.bridge;

import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;

/** A bridge that cannot be reached. */
public final class BridgeException extends SpibenchException {
    /** Why not. */
    public enum Reason {
        ABSENT,
        AMBIGUOUS,
        DENIED,
        BUSY,
        /** The wrong driver is bound to it, or a native library will not load. */
        DRIVER,
        /** It is jumpered or built as something that cannot do the job. */
        WRONG_MODE,
        /** It was unplugged or stopped answering. */
        LOST,
        /** It was used after {@link Bridge#close}. */
        CLOSED
    }

    private final Reason reason;

    public BridgeException(Reason reason, Message message) {
        super(codeOf(reason), message);
        this.reason = reason;
    }

    /** For a bridge of your own, whose message is never reworded. */
    public BridgeException(Reason reason, String message) {
        this(reason, Message.verbatim(message));
    }

    public Reason reason() {
        return reason;
    }

    private static FailureCode codeOf(Reason reason) {
        return switch (reason) {
            case ABSENT -> FailureCode.BRIDGE_ABSENT;
            case AMBIGUOUS -> FailureCode.BRIDGE_AMBIGUOUS;
            case DENIED -> FailureCode.BRIDGE_DENIED;
            case BUSY -> FailureCode.BRIDGE_BUSY;
            case DRIVER -> FailureCode.BRIDGE_DRIVER;
            case WRONG_MODE -> FailureCode.BRIDGE_WRONG_MODE;
            case LOST -> FailureCode.BRIDGE_LOST;
            case CLOSED -> FailureCode.BRIDGE_CLOSED;
        };
    }
}
