package spibench.devices.lcd;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import spibench.core.Message;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Step;
import spibench.devices.bench.Verdict;

/**
 * The bench test of a module. The steps {@code ram}, {@code read-modify-write}, {@code time-base} and {@code watchdog}
 * need no judge, and are skipped if their line has no pin. Patterns follow. It overwrites what was shown.
 */
public final class LcdBenchTest {
    private final Gn1622 chip;
    private final Optional<Glass> glass;
    private final List<Dot> dots;

    private LcdBenchTest(Gn1622 chip, Optional<Glass> glass) {
        this.chip = chip;
        this.glass = glass;
        this.dots = Dot.all(chip.model().segs());
    }

    /** The test for unknown glass, with a pattern for every COM and SEG line. */
    public static BenchTest of(Gn1622 chip) {
        return new LcdBenchTest(chip, Optional.empty()).build();
    }

    /** The test for known glass: it leaves out the lines that are not used, and says which segments to expect. */
    public static BenchTest of(Gn1622 chip, Glass glass) {
        chip.model().checkDots(glass.elements().keySet());
        return new LcdBenchTest(chip, Optional.of(glass)).build();
    }

    private BenchTest build() {
        List<Step> steps = new ArrayList<>();
        steps.add(new Step.Measured("ram", "Every bit of the RAM passes a march test.", () -> {
            chip.init();
            return readBack(RamCheck::march);
        }));
        steps.add(new Step.Measured(
                "read-modify-write",
                "Successive read-modify-write gives the old nibbles and stores the new.",
                () -> readBack(RamCheck::readModifyWrite)));
        steps.add(new Step.Measured(
                "time-base",
                "The time base is within the RC oscillator's tolerance.",
                () -> timed(chip::measureTimeBase)));
        steps.add(new Step.Measured(
                "watchdog",
                "The watchdog runs out in time and holds IRQ# low until it is cleared.",
                () -> timed(chip::measureWatchdog)));
        steps.add(pattern("all-on", "Every segment is dark, and all equally so.", dot -> true));
        steps.add(pattern("all-off", "No segment is dark, not even faintly.", dot -> false));
        steps.add(pattern(
                "checkerboard",
                "About half of the segments are dark, and the others fully clear.",
                dot -> (dot.seg() + dot.com()) % 2 == 0));
        steps.add(pattern(
                "checkerboard-inverse",
                "The dark and the clear segments have changed places.",
                dot -> (dot.seg() + dot.com()) % 2 == 1));
        for (int com = 0; com < Dot.COMS; com++) {
            int only = com;
            singleLine("COM", com, dot -> dot.com() == only).ifPresent(steps::add);
        }
        for (int seg = 0; seg < chip.model().segs(); seg++) {
            int only = seg;
            singleLine("SEG", seg, dot -> dot.seg() == only).ifPresent(steps::add);
        }
        return new BenchTest("lcd", steps);
    }

    private Finding readBack(Function<RamCheck, Finding> check) {
        if (!chip.canRead()) {
            return new Finding(Verdict.SKIPPED, Message.of("Needs {line}, which has no pin.", "RD#"));
        }
        try {
            chip.readDots();
        } catch (LcdException silent) {
            return new Finding(Verdict.FAIL, silent.message());
        }
        return check.apply(new RamCheck(chip));
    }

    private Finding timed(Function<TimerRate, ClockCheck> measure) {
        return chip.hasIrq()
                ? measure.apply(TimerRate.DEFAULT).finding()
                : new Finding(Verdict.SKIPPED, Message.of("Needs {line}, which has no pin.", "IRQ#"));
    }

    /** Two bridged lines look right while both are on, so each is shown alone. */
    private Optional<Step> singleLine(String kind, int number, Predicate<Dot> onLine) {
        String name = kind.toLowerCase(Locale.ROOT) + "-" + number;
        String line = kind + number;
        if (glass.isEmpty()) {
            return Optional.of(pattern(
                    name,
                    "The segments of " + line + ", if it has any, are dark; none of them was dark for another " + kind
                            + " line, and none is faint.",
                    onLine));
        }
        String expected = glass.get().describe(onLine);
        return expected.isEmpty()
                ? Optional.empty()
                : Optional.of(pattern(name, "Only the segments of " + line + " are dark: " + expected + ".", onLine));
    }

    private Step pattern(String name, String expectation, Predicate<Dot> dark) {
        return new Step.Visual(
                name, expectation, () -> chip.show(dots.stream().filter(dark).collect(Collectors.toSet())));
    }
}
