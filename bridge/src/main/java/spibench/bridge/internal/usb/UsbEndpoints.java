package spibench.bridge.internal.usb;

/** A claimed USB interface. */
public interface UsbEndpoints extends BulkEndpoints {
    /** The bulk endpoints' packet size. */
    int packetSize();

    /** Sends a vendor request without a data stage, and waits for it. */
    void control(int request, int value, int index);

    /** Whether so many bridges are open that the host's time, not the bridge's, limits them. */
    default boolean isHostCrowded() {
        return false;
    }

    /** Abandons every queued transfer. On macOS the device's next packet may be lost after this. */
    void cancel();
}
