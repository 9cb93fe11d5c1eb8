package spibench.bridge.internal.pipe;

/** The way to one bridge's command engine, over libusb, a vendor's driver or the simulator. */
public interface CommandPipe extends AutoCloseable {
    /** Brings the bridge to the start of a command, with no reply waiting, whatever state it was left in. */
    void reset();

    /** Sends or queues the exchange. The reply waits for the whole reply, and must not deadlock on full buffers. */
    Reply send(Exchange exchange);

    /** Whether every further exchange takes time from other bridges. */
    default boolean isHostCrowded() {
        return false;
    }

    @Override
    void close();
}
