package spibench.bridge.internal.scan;

import java.util.Optional;
import spibench.core.Frequency;

/**
 * How the user wants a USB bridge opened.
 *
 * @param port 0 for A and 1 for B
 */
public record OpenOptions(int port, Optional<Frequency> clockLimit) {
    public static final OpenOptions DEFAULT = new OpenOptions(0, Optional.empty());
}
