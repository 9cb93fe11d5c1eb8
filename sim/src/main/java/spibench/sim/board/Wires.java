package spibench.sim.board;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a part can observe: levels, the times of edges, and the clock. A wire that nobody drives is pulled high. */
public final class Wires {
    private static final int COUNT = Signal.values().length;

    private final EnumSet<Signal> low = EnumSet.noneOf(Signal.class);
    private final EnumSet<Signal> driven = EnumSet.noneOf(Signal.class);
    private final long[] rose = new long[COUNT];
    private final long[] fell = new long[COUNT];
    private final Map<String, Violation> violations = new LinkedHashMap<>();
    private long now;

    Wires() {
        Arrays.fill(rose, Picos.LONG_AGO);
        Arrays.fill(fell, Picos.LONG_AGO);
    }

    /** In picoseconds since the command began. */
    public long now() {
        return now;
    }

    public boolean isHigh(Signal signal) {
        return !low.contains(signal);
    }

    /** Whether the bridge has this wire as an output. */
    public boolean isDriven(Signal signal) {
        return driven.contains(signal);
    }

    public long sinceRise(Signal signal) {
        return now - rose[index(signal)];
    }

    public long sinceFall(Signal signal) {
        return now - fell[index(signal)];
    }

    public long sinceChange(Signal signal) {
        return Math.min(sinceRise(signal), sinceFall(signal));
    }

    public void violation(String rule, String detail) {
        violations.merge(
                rule,
                new Violation(rule, detail, 1),
                (earlier, again) -> new Violation(rule, earlier.first(), earlier.count() + 1));
    }

    /** Reports a violation unless the measured time reaches the minimum. */
    public void atLeast(String rule, long measured, long minimum) {
        if (measured < minimum) {
            violation(rule, measured / 1e3 + " ns, at least " + minimum / 1e3 + " ns needed");
        }
    }

    List<Violation> violations() {
        return List.copyOf(violations.values());
    }

    void advance(long picos) {
        now += picos;
    }

    void setDriven(Signal signal, boolean output) {
        if (output) {
            driven.add(signal);
        } else {
            driven.remove(signal);
        }
    }

    void setLevel(Signal signal, boolean high) {
        if (high) {
            low.remove(signal);
        } else {
            low.add(signal);
        }
    }

    void noteEdge(Signal signal, boolean rising) {
        (rising ? rose : fell)[index(signal)] = now;
    }

    @SuppressWarnings("EnumOrdinal") // arrays, because this runs for every clock edge
    private static int index(Signal signal) {
        return signal.ordinal();
    }
}
