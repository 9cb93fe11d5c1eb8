package spibench.bridge.internal.scan;

import java.util.List;

/** The bridges that one driver sees at one moment. Pipes opened from it outlive it. */
public interface BridgeScan extends AutoCloseable {
    List<Candidate> candidates();

    @Override
    void close();
}
