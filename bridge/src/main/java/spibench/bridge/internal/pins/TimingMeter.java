package spibench.bridge.internal.pins;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import spibench.bridge.Bridge;
import spibench.bridge.internal.pipe.Reply;

/**
 * Times a bridge's pin steps and waits against the computer's clock, with every pin an input.
 *
 * <p>A step is too short to time alone, and a long run of steps goes only as fast as USB brings them. So the steps are
 * sent in groups between waits that let USB catch up, and the time of the same run without the steps is subtracted.
 */
public final class TimingMeter {
    private static final int FEWEST_RUNS = 2;
    private static final int MOST_RUNS = 8;

    /** About one USB round trip. Runs are repeated until the best two are this close. */
    private static final Duration AGREEMENT = Duration.ofNanos(250_000);

    /** Keeps the bridge busy while the host copies a run to USB, which takes longer for a run with more steps. */
    private static final Duration LEAD_IN = Duration.ofMillis(30);

    /** Far above the jitter of a USB round trip. */
    private static final Duration MEASURED_SPAN = Duration.ofMillis(50);

    private static final int MOST_GROUPS = 2000;
    private static final Duration LONG_WAIT = Duration.ofMillis(100);

    /** A VFD's clock phase, an LCD's write phase, and a wait that needs all five bits of a CH341A's count. */
    private static final List<Duration> SHORT_WAITS =
            List.of(Duration.ofNanos(1_000), Duration.ofNanos(3_340), Duration.ofNanos(24_000));

    /** The HT1622's longest pulse. */
    private static final Duration LONGEST_PULSE = Duration.ofNanos(125_000);

    private final PinBridge bridge;
    private final Method method;
    private final LongSupplier nanoClock;

    /**
     * How one kind of bridge is measured.
     *
     * @param group how many steps it can run without USB in between
     * @param catchUp the wait between two groups
     * @param trustedStep the least time of a pin step that its encoder counts on
     */
    public record Method(int group, Duration catchUp, Duration trustedStep) {}

    /** The best of several runs, and how much slower the next best was. */
    private record Run(long nanos, long spread) {}

    private TimingMeter(PinBridge bridge, LongSupplier nanoClock) {
        this.bridge = bridge;
        this.method = bridge.timingMethod();
        this.nanoClock = nanoClock;
    }

    /** Empty for a bridge that cannot time pins. The bridge must be newly opened. */
    public static List<Timing> measure(Bridge bridge, LongSupplier nanoClock) {
        return bridge instanceof PinBridge timed ? new TimingMeter(timed, nanoClock).measure() : List.of();
    }

    private List<Timing> measure() {
        // A CH341A takes levels before directions, so pins that an earlier command left as outputs stay high until
        // then.
        for (int pin = 0; pin < bridge.pins().layout().outputs(); pin++) {
            bridge.pins().drive(pin, true);
            bridge.pins().release(pin);
        }
        List<Timing> timings = new ArrayList<>();
        timings.add(inGroups(Timing.Kind.PIN_STEP, method.trustedStep(), SpiProgram::repeatPins));
        for (Duration wait : SHORT_WAITS) {
            timings.add(inGroups(Timing.Kind.WAIT, wait, program -> program.hold(wait)));
        }
        Run longWait = time(LEAD_IN, program -> program.hold(LONG_WAIT));
        Run noWait = time(LEAD_IN, program -> {});
        timings.add(new Timing(
                Timing.Kind.WAIT,
                longWait.nanos() - noWait.nanos(),
                longWait.spread() + noWait.spread(),
                LONG_WAIT.toNanos(),
                LONG_WAIT.toNanos() * bridge.waveformProgram().holdStretch()));
        Run roundTrip = time(Duration.ZERO, program -> {});
        timings.add(
                new Timing(Timing.Kind.ROUND_TRIP, roundTrip.nanos(), roundTrip.spread(), 0, Double.POSITIVE_INFINITY));
        return timings;
    }

    private Timing inGroups(Timing.Kind kind, Duration least, Consumer<SpiProgram> step) {
        int groups = (int) Math.min(
                MOST_GROUPS, 1 + MEASURED_SPAN.toNanos() / Math.max(1, least.toNanos() * method.group()));
        Run with = time(LEAD_IN, program -> repeat(program, groups, step));
        Run without = time(LEAD_IN, program -> repeat(program, groups, nothing -> {}));
        double steps = (double) groups * method.group();
        return new Timing(
                kind,
                (with.nanos() - without.nanos()) / steps,
                (with.spread() + without.spread()) / steps,
                least.toNanos(),
                LONGEST_PULSE.toNanos());
    }

    private void repeat(SpiProgram program, int groups, Consumer<SpiProgram> step) {
        for (int group = 0; group < groups; group++) {
            program.endPacket();
            program.hold(method.catchUp());
            for (int i = 0; i < method.group(); i++) {
                step.accept(program);
            }
        }
        program.endPacket();
    }

    /** A busy computer can only add time, so the shortest run is the truest. */
    private Run time(Duration leadIn, Consumer<SpiProgram> work) {
        List<Long> nanos = new ArrayList<>();
        while (nanos.size() < FEWEST_RUNS
                || (nanos.size() < MOST_RUNS && nanos.get(1) - nanos.get(0) > AGREEMENT.toNanos())) {
            nanos.add(timeOnce(leadIn, work));
            Collections.sort(nanos);
        }
        return new Run(nanos.get(0), nanos.get(1) - nanos.get(0));
    }

    private long timeOnce(Duration leadIn, Consumer<SpiProgram> work) {
        SpiProgram lead = bridge.waveformProgram();
        lead.flushPins();
        lead.hold(leadIn);
        SpiProgram measured = bridge.waveformProgram();
        work.accept(measured);
        long start = nanoClock.getAsLong();
        List<Reply> replies = List.of(lead.send(), measured.send());
        replies.forEach(Reply::await);
        return nanoClock.getAsLong() - start;
    }
}
