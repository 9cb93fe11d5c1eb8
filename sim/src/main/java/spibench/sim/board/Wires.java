package spibench.sim.board;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a part can observe: levels, the times of edges, and the clock. A wire that nobody drives is pulled high. */
public final class Wires {
    private static final int COUNT = Signal.values().length;

    private final EnumSet<Signal> low = EnumSet.noneOf(Signal.class);
    private final EnumSet<Signal> driven = EnumSet.noneOf(Signal.class);
    private final long[] rose = new long[COUNT];
    private final long[] fell = new long[COUNT];
    private final Map<String, Breach> breaches = new LinkedHashMap<>();
    private final long samplePeriod;
    private long now;

    Wires() {
        this(0);
    }

    /** Each time between two edges may be wrong by anything less than {@code samplePeriod}. */
    Wires(long samplePeriod) {
        this.samplePeriod = samplePeriod;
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
        breach(rule).count(() -> new Violation(rule, detail, 1, now, Optional.empty()));
    }

    /** Reports a violation if the measured time is surely below the minimum. */
    public void atLeast(String rule, long measured, long minimum) {
        if (measured < minimum) {
            Breach breach = breach(rule);
            if (breach.provesShort(now, measured, minimum, samplePeriod)) {
                breach.count(() -> timing(rule, measured, minimum, " ns, at least "));
            }
        }
    }

    /** Reports a violation if the measured time is surely above the maximum. */
    public void atMost(String rule, long measured, long maximum) {
        if (measured > maximum && measured - maximum >= samplePeriod) {
            breach(rule).count(() -> timing(rule, measured, maximum, " ns, at most "));
        }
    }

    private Violation timing(String rule, long measured, long limit, String relation) {
        return new Violation(
                rule,
                measured / 1e3 + relation + limit / 1e3 + " ns needed",
                1,
                now,
                Optional.of(new Violation.Timing(measured, limit)));
    }

    private Breach breach(String rule) {
        return breaches.computeIfAbsent(rule, name -> new Breach());
    }

    List<Violation> violations() {
        return breaches.values().stream()
                .flatMap(breach -> breach.violation().stream())
                .toList();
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
