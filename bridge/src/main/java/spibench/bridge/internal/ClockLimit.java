package spibench.bridge.internal;

import java.util.Optional;
import spibench.core.Frequency;
import spibench.core.Message;

/** The key {@code spispeed=}, which several kinds of bridge take. */
public final class ClockLimit {
    private ClockLimit() {}

    /** A warning, if the bridge's clock is above the limit. */
    public static Optional<Message> whyNotMet(Frequency limit, Frequency actual) {
        return actual.compareTo(limit) <= 0
                ? Optional.empty()
                : Optional.of(Message.of(
                        "spispeed= asks for at most {limit}, but this bridge cannot go below {actual}, which is used instead.",
                        limit,
                        actual));
    }
}
