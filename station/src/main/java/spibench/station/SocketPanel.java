package spibench.station;

import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import spibench.bridge.Bridge;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.Monitor;
import spibench.devices.Monitor.Phase;
import spibench.devices.bench.Judge;
import spibench.station.SocketView.State;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;

/** All that one socket shows: its view, its events and its lamps. Only its own thread changes it. */
final class SocketPanel implements Monitor {
    private static final int MOST_WARNINGS = 8;

    private final LineSocket socket;
    private final Run run;
    private final Set<Message> warnings = new LinkedHashSet<>();
    private final Map<Phase, Duration> phaseTimes = new EnumMap<>(Phase.class);
    private Lamps lamps = Lamps.NONE;
    private String name;
    private String bridge = "";
    private State state = State.OPENING;
    private @Nullable Phase phase;
    private long phaseSeenNanos;
    private double progress;
    private @Nullable String serial;
    private @Nullable String cause;
    private Message detail = Message.EMPTY;
    private Totals totals = Totals.NONE;
    private volatile SocketView view;

    SocketPanel(LineSocket socket, Run run) {
        this.socket = socket;
        this.run = run;
        this.name = socket.label();
        this.view = new SocketView(name, bridge, state, null, 0, null, null, detail, totals);
    }

    SocketView view() {
        return view;
    }

    void online(Bridge opened, Lamps wired) {
        name = socket.nameOn(opened);
        bridge = opened.id().type();
        lamps = wired;
        explain(null, Message.EMPTY);
        publish();
    }

    void offline(SpibenchException failure) {
        lamps = Lamps.NONE;
        serial = null;
        explain(failure.code(), failure.message());
        enter(State.OFFLINE);
    }

    /** The socket is empty, or a unit is settling in it. */
    void waiting(boolean occupied) {
        serial = null;
        enter(occupied ? State.SEATING : State.EMPTY);
    }

    void begin(Optional<String> carried) {
        serial = carried.orElse(null);
        explain(null, Message.EMPTY);
        restartPhases();
        enter(State.BUSY);
    }

    void showSerial(String issued) {
        serial = issued;
        publish();
    }

    void showStep(Judge.Question question) {
        progress = (question.number() - 1.0) / question.total();
        explain(null, Message.of("{step}: {expected}", question.step(), question.expected()));
        publish();
    }

    /** The unit waits for its serial, or for its turn. */
    void hold(boolean forSerial) {
        if (forSerial) {
            explain(null, Message.EMPTY);
        }
        enter(forSerial ? State.SCAN : State.SEATING);
    }

    /** Counts and announces a unit. Its verdict is shown separately, since the unit may have gone by now. */
    void finish(Attempt.Outcome outcome) {
        UnitRecord unit = outcome.unit();
        totals = totals.plus(unit.kind(), unit.result(), 1);
        run.scoreboard().add(unit, outcome.changeInGood());
        run.scoreboard().announce(new Event.UnitFinished(unit));
    }

    void showVerdict(Attempt.Outcome outcome) {
        UnitRecord unit = outcome.unit();
        serial = unit.serial() != null ? unit.serial() : unit.carriedSerial();
        explain(unit.cause(), outcome.message());
        enter(State.of(unit));
    }

    void disable(int failures) {
        serial = null;
        explain(
                cause,
                Message.of(
                        "This socket is out of use after {count} failures in a row. Check its contacts and the chips, and start the station again.",
                        failures));
        enter(State.DISABLED);
    }

    @Override
    public void progress(Phase now, long done, long total) {
        if (state == State.BUSY) {
            notePhaseTime();
            phase = now;
            progress = total == 0 ? 1 : (double) done / total;
            publish();
        }
    }

    @Override
    public void warn(Message message) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(message);
        }
    }

    @Override
    public void warn(String text) {
        warn(Message.verbatim(text));
    }

    @Override
    public boolean cancelled() {
        return run.intake().isAborted();
    }

    /** The driver's warnings about the unit in the socket. */
    List<Message> warnings() {
        return List.copyOf(warnings);
    }

    void forgetWarnings() {
        warnings.clear();
    }

    void restartPhases() {
        replacePhases(Map.of());
    }

    /** A write that succeeds reports its own, exact times. Those of one that fails are known from its progress. */
    void replacePhases(Map<Phase, Duration> exact) {
        phase = null;
        phaseTimes.clear();
        phaseTimes.putAll(exact);
    }

    Map<Phase, Duration> phaseTimes() {
        notePhaseTime();
        return Map.copyOf(phaseTimes);
    }

    private void notePhaseTime() {
        long now = System.nanoTime();
        if (phase != null) {
            phaseTimes.merge(
                    phase == Phase.READ ? Phase.COMPARE : phase,
                    Duration.ofNanos(now - phaseSeenNanos),
                    Duration::plus);
        }
        phaseSeenNanos = now;
    }

    private void explain(@Nullable String code, Message words) {
        cause = code;
        detail = words;
    }

    private void enter(State next) {
        boolean changed = next != state;
        state = next;
        phase = null;
        progress = 0;
        publish();
        if (changed) {
            try {
                lamps.show(view); // first, so that a listener that is held up cannot keep a pass lit
            } finally {
                run.scoreboard().announce(new Event.SocketChanged(view));
                socket.entered(next);
            }
        }
    }

    private void publish() {
        view = new SocketView(name, bridge, state, phase, progress, serial, cause, detail, totals);
    }
}
