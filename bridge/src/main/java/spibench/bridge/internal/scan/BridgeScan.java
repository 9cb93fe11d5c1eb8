package spibench.bridge.internal.scan;

import java.util.List;

/** The bridges that one driver sees at one moment. Pipes opened from it outlive it. */
public interface BridgeScan extends AutoCloseable {
    List<Candidate> candidates();

    /** Whether the driver has a device that another program holds, and that is therefore not among the candidates. */
    default boolean hidesBusyBridge() {
        return false;
    }

    @Override
    void close();
}
