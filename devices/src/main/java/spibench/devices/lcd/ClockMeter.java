package spibench.devices.lcd;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import spibench.core.Message;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Verdict;

/** Times IRQ# by sampling it between waits on the bridge, in the same waveform that starts the count. */
final class ClockMeter {

    private static final int SAMPLES_PER_PERIOD = 64;
    private static final int WINDOW = 8 * SAMPLES_PER_PERIOD;
    private static final int WATCHDOG_PERIODS = 4;

    /** A pause on USB hides time from the count, so a figure that is out of bounds is measured again. */
    private static final int ATTEMPTS = 3;

    private static final Message STAYS_LOW =
            Message.of("IRQ# stays low. Check its pull-up, and for a short to ground.");
    private static final Message CHECK_WIRE = Message.of("Check the IRQ# wire, the supply and the oscillator.")
            .then("If the module has no IRQ# pin, leave that line unwired.");

    private final Gn1622 chip;
    private final TimerRate rate;
    private final double holdStretch;
    private final Duration interval;

    /** What a good chip can give, in samples. */
    private record Bounds(int nominal, int least, int most) {}

    ClockMeter(Gn1622 chip, TimerRate rate, double holdStretch) {
        this.chip = chip;
        this.rate = rate;
        this.holdStretch = holdStretch;
        this.interval = rate.period().dividedBy(SAMPLES_PER_PERIOD);
    }

    ClockCheck timeBase() {
        return withRetries(this::timeBaseOnce);
    }

    ClockCheck watchdog() {
        return withRetries(this::watchdogOnce);
    }

    private static ClockCheck withRetries(Supplier<ClockCheck> measure) {
        ClockCheck check = measure.get();
        for (int attempt = 1;
                attempt < ATTEMPTS && !check.passed() && check.measured().isPresent();
                attempt++) {
            check = measure.get();
        }
        return check;
    }

    /** The median period, which one pause cannot move. */
    private ClockCheck timeBaseOnce() {
        boolean[] irq = chip.play(start(LcdCommand.TIMER_EN).commands(LcdCommand.IRQ_DIS, LcdCommand.TIMER_DIS));
        Bounds bounds = bounds(1, 1);
        int[] falls =
                IntStream.range(1, WINDOW).filter(i -> irq[i - 1] && !irq[i]).toArray();
        if (falls.length < 2) {
            boolean everHigh = IntStream.range(0, WINDOW).anyMatch(i -> irq[i]);
            return broken(
                    bounds,
                    everHigh
                            ? Message.of("IRQ# does not pulse at {rate} Hz.", rate.hertz())
                                    .then(CHECK_WIRE)
                            : STAYS_LOW);
        }
        int[] periods = IntStream.range(1, falls.length)
                .map(i -> falls[i] - falls[i - 1])
                .sorted()
                .toArray();
        return judge(Message.of("Period"), periods[periods.length / 2], bounds);
    }

    /** Holtek's drawing leaves open where in a period the count starts, so three periods are enough. */
    private ClockCheck watchdogOnce() {
        boolean[] irq = chip.play(start(LcdCommand.WDT_EN)
                .commands(LcdCommand.CLR_WDT)
                .watchIrq(interval, 1)
                .commands(LcdCommand.IRQ_DIS, LcdCommand.WDT_DIS));
        Bounds bounds = bounds(WATCHDOG_PERIODS - 1, WATCHDOG_PERIODS);
        int fall = IntStream.range(0, WINDOW).filter(i -> !irq[i]).findFirst().orElse(WINDOW);
        if (fall == WINDOW) {
            return broken(
                    bounds,
                    Message.of("The watchdog did not pull IRQ# low within {time} ms.", millis(WINDOW))
                            .then(CHECK_WIRE));
        }
        if (IntStream.range(fall, WINDOW).anyMatch(i -> irq[i])) {
            return broken(bounds, Message.of("IRQ# rose again before the watchdog was cleared. Check the IRQ# wire."));
        }
        if (!irq[WINDOW]) {
            return broken(
                    bounds, fall == 0 ? STAYS_LOW : Message.of("CLR WDT did not release IRQ#. Check its pull-up."));
        }
        return judge(Message.of("Time-out"), fall + 1, bounds);
    }

    /** Holtek wants the counters cleared before an output is enabled; clearing them again starts the count. */
    private Frames start(LcdCommand output) {
        return chip.frames()
                .commands(
                        LcdCommand.IRQ_DIS,
                        LcdCommand.SYS_EN,
                        rate.command(),
                        LcdCommand.CLR_TIMER,
                        LcdCommand.CLR_WDT,
                        output,
                        LcdCommand.IRQ_EN,
                        LcdCommand.CLR_TIMER,
                        LcdCommand.CLR_WDT)
                .watchIrq(interval, WINDOW);
    }

    /** Rounding outward allows for an edge that falls between two samples. */
    private Bounds bounds(int fewestPeriods, int periods) {
        int nominal = periods * SAMPLES_PER_PERIOD;
        return chip.model()
                .oscillator()
                .map(speed -> new Bounds(
                        nominal,
                        (int) Math.floor(fewestPeriods * SAMPLES_PER_PERIOD / speed.most() / holdStretch),
                        (int) Math.ceil(nominal / speed.least())))
                .orElseGet(() -> new Bounds(nominal, 1, WINDOW));
    }

    private ClockCheck judge(Message what, int samples, Bounds bounds) {
        Message figures = chip.model().oscillator().isPresent()
                ? Message.of(
                        "{what} {measured} ms; nominal {nominal}, allowed {least} to {most}.",
                        what,
                        millis(samples),
                        millis(bounds.nominal()),
                        millis(bounds.least()),
                        millis(bounds.most()))
                : Message.of(
                                "{what} {measured} ms; nominal {nominal}.",
                                what,
                                millis(samples),
                                millis(bounds.nominal()))
                        .then("The {chip}'s tolerance is not known, so this shows only that it runs.", chip.model());
        Finding finding = new Finding(Verdict.PASS, figures);
        if (samples < bounds.least()) {
            finding = new Finding(Verdict.FAIL, figures.then("The oscillator is too fast."));
        } else if (samples > bounds.most()) {
            finding = new Finding(Verdict.FAIL, figures.then("The oscillator is too slow."));
        }
        return result(bounds, Optional.of(time(samples)), finding);
    }

    private ClockCheck broken(Bounds bounds, Message fault) {
        return result(bounds, Optional.empty(), new Finding(Verdict.FAIL, fault));
    }

    private ClockCheck result(Bounds bounds, Optional<Duration> measured, Finding finding) {
        return new ClockCheck(time(bounds.nominal()), time(bounds.least()), time(bounds.most()), measured, finding);
    }

    private Duration time(int samples) {
        return rate.period().multipliedBy(samples).dividedBy(SAMPLES_PER_PERIOD);
    }

    private String millis(int samples) {
        return String.format(Locale.ROOT, "%.1f", time(samples).toNanos() / 1e6);
    }
}
