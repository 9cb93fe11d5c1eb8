package spibench.station.internal.ledger;

import java.time.Duration;
import spibench.core.Message;

/** How a run waits for a database that is away or locked. */
public interface Outage {
    /** How long to wait before the database counts as lost. */
    Duration patience();

    void began(Message reason);

    void ended();

    /** Whether to stop waiting now. {@code idle} says that no unit depends on the answer. */
    boolean isAbandoned(boolean idle);
}
