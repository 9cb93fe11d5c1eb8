package spibench.bridge.internal.usb;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A claimed USB interface with one bulk OUT and one bulk IN endpoint. Transfers queue and finish in order on each
 * endpoint. Every method but {@link #close} throws a {@code BridgeException} once the device is gone.
 */
public interface UsbEndpoints extends AutoCloseable {
    /** The bulk endpoints' packet size. */
    int packetSize();

    /** Sends a vendor request without a data stage, and waits for it. */
    void control(int request, int value, int index);

    /** Queues one OUT transfer. The caller leaves the array alone afterwards. */
    void submitOut(byte[] data);

    /** Queues one IN transfer, which a short packet ends early. */
    void submitIn(int length);

    /** The bytes of the oldest queued IN transfer once it has finished, or null if the time runs out first. */
    byte @Nullable [] awaitIn(Duration timeout);

    /** Abandons every queued transfer. */
    void cancel();

    /** Gives the device time to settle after a change of mode. */
    void pause(Duration duration);

    @Override
    void close();
}
