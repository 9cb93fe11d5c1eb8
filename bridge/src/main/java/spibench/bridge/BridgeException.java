package spibench.bridge;

import spibench.core.Names;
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
        LOST
    }

    private final Reason reason;

    public BridgeException(Reason reason, String message) {
        super(Kind.BRIDGE, "bridge-" + Names.of(reason), message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
