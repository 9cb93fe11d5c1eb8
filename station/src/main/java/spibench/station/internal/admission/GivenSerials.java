package spibench.station.internal.admission;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Pairs scanned serials with units. One socket at a time asks for a serial, and only one serial waits for a unit, so
 * that a stray scan cannot shift every later label by one.
 */
public final class GivenSerials {
    private final Set<String> asking = new LinkedHashSet<>();
    private Optional<String> waiting = Optional.empty();
    private boolean ended;

    /** It replaces one that is still waiting. */
    public synchronized void give(String serial) {
        waiting = Optional.of(serial);
    }

    /** Says that no more will come. */
    public synchronized void end() {
        ended = true;
    }

    public synchronized Optional<String> waiting() {
        return waiting;
    }

    /** Whether a unit is waiting for one. */
    public synchronized boolean isWanted() {
        return !asking.isEmpty() && waiting.isEmpty();
    }

    synchronized boolean isExhausted() {
        return ended && waiting.isEmpty();
    }

    /** Puts a socket in the queue; true if it is its turn. */
    synchronized boolean ask(String socket) {
        asking.add(socket);
        return isTurnOf(socket);
    }

    synchronized Optional<String> offeredTo(String socket) {
        return waiting.filter(serial -> isTurnOf(socket));
    }

    /** A serial that has been given since then stays. */
    synchronized void use(String serial) {
        waiting = waiting.filter(other -> !other.equals(serial));
    }

    synchronized void leave(String socket) {
        asking.remove(socket);
    }

    private boolean isTurnOf(String socket) {
        return asking.isEmpty() || asking.iterator().next().equals(socket);
    }
}
