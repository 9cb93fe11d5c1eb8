package spibench.bridge.internal.usb;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One bulk OUT and one bulk IN endpoint. Transfers queue and finish in order on each. Every method but {@link #close}
 * throws a {@code BridgeException} once the device is gone.
 */
public interface BulkEndpoints extends AutoCloseable {
    /** Queues one OUT transfer. The caller leaves the array alone afterwards. */
    void submitOut(byte[] data);

    /** Queues one IN transfer, which a short packet ends early. */
    void submitIn(int length);

    /** The bytes of the oldest queued IN transfer once it has finished. Null if the time runs out; it stays queued. */
    byte @Nullable [] awaitIn(Duration timeout);

    /** Waits until the device has taken every OUT transfer. False if the time runs out first. */
    boolean awaitOut(Duration timeout);

    /** Lets at least this much time pass, on the clock that the device lives by. */
    void pause(Duration duration);

    @Override
    void close();
}
