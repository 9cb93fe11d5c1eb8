package spibench.bridge.internal.scan;

import java.util.Optional;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.core.Message;
import spibench.core.Names;

/** A bridge that is plugged in but not open. */
public interface Candidate {
    BridgeType type();

    /** Its bus and port path. */
    String location();

    /** Empty if it has none or cannot be asked. May cost a USB request. */
    Optional<String> serial();

    /** The cause and the cure, if it cannot work as it is jumpered or built. */
    Optional<Message> whyUnusable();

    /** What {@link #open} would throw, found out without changing a pin or taking it from a program or a driver. */
    Optional<BridgeException> whyNotOpen(int port);

    /** Claims it, and puts its encoder on it. */
    Bridge open(OpenOptions options);

    default BridgeId id() {
        return new BridgeId(Names.of(type()), location(), serial().orElse(null));
    }
}
