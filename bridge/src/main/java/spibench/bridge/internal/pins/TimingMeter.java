package spibench.bridge.internal.pins;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import spibench.bridge.Bridge;

/**
 * Times a bridge's pin steps and waits against the computer's clock, with every pin an input.
 *
 * <p>A step is too short to time alone, and a long run of steps goes only as fast as USB brings them. So the steps are
 * sent in groups between waits that let USB catch up, and the time of the same run without the steps is subtracted.
 */
public final class TimingMeter {
    private static final int RUNS = 3;

    /** Far above the jitter of a USB round trip. */
    private static final Duration MEASURED_SPAN = Duration.ofMillis(15);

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
        Run roundTrip = time(program -> {});
        Run longWait = time(program -> program.hold(LONG_WAIT));
        timings.add(new Timing(
                Timing.Kind.WAIT,
                longWait.nanos() - roundTrip.nanos(),
                longWait.spread() + roundTrip.spread(),
                LONG_WAIT.toNanos(),
                LONG_WAIT.toNanos() * bridge.waveformProgram().holdStretch()));
        timings.add(
                new Timing(Timing.Kind.ROUND_TRIP, roundTrip.nanos(), roundTrip.spread(), 0, Double.POSITIVE_INFINITY));
        return timings;
    }

    private Timing inGroups(Timing.Kind kind, Duration least, Consumer<SpiProgram> step) {
        int groups = (int) Math.min(
                MOST_GROUPS, 1 + MEASURED_SPAN.toNanos() / Math.max(1, least.toNanos() * method.group()));
        Run with = time(program -> repeat(program, groups, step));
        Run without = time(program -> repeat(program, groups, nothing -> {}));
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
    private Run time(Consumer<SpiProgram> work) {
        long[] nanos = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            SpiProgram program = bridge.waveformProgram();
            program.flushPins();
            work.accept(program);
            long start = nanoClock.getAsLong();
            program.send().await();
            nanos[run] = nanoClock.getAsLong() - start;
        }
        Arrays.sort(nanos);
        return new Run(nanos[0], nanos[1] - nanos[0]);
    }
}
