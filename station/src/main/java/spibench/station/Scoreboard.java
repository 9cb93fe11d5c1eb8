package spibench.station;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;

/** The totals and latest units of a run, and the one place from which its events leave. */
final class Scoreboard {
    private static final int RECENT_UNITS = 50;

    private final Consumer<Event> listener;
    private final Object listenerTurn = new Object();
    private final Deque<UnitRecord> recent = new ArrayDeque<>();
    private Totals totals = Totals.NONE;

    Scoreboard(Consumer<Event> listener) {
        this.listener = listener;
    }

    /** A unit counts as passed once, and no longer if it comes back and fails. */
    synchronized void add(UnitRecord unit, int changeInGood) {
        Totals counted = totals.plus(unit.kind(), unit.result(), 1);
        totals = counted.lessPassed(counted.passed() - totals.passed() - changeInGood);
        recent.addFirst(unit);
        if (recent.size() > RECENT_UNITS) {
            recent.removeLast();
        }
    }

    void announce(Event event) {
        synchronized (listenerTurn) {
            listener.accept(event);
        }
    }

    synchronized Totals totals() {
        return totals;
    }

    synchronized List<UnitRecord> recent() {
        return List.copyOf(recent);
    }
}
