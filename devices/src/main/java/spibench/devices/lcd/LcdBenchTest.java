package spibench.devices.lcd;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.bridge.Line;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.FaultFinder;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Step;
import spibench.devices.bench.Verdict;

/**
 * The bench test of a module. The steps {@code ram}, {@code read-modify-write}, {@code time-base} and {@code watchdog}
 * need no judge, and are skipped if their line has no pin. A few patterns follow, and single lines only to locate a
 * fault. It starts the chip afresh.
 */
public final class LcdBenchTest {
    private static final int LINES_PER_GROUP = 8;

    /** The extended Hamming code, a mask for each COM line. Its first four bits alone tell 16 numbers apart. */
    private static final List<Integer> SCATTER_MASKS = List.of(1, 2, 4, 8, 7, 11, 13, 14);

    private final Gn1622 chip;
    private final Optional<Glass> glass;
    private final LcdModule module;
    private final List<Dot> visible;

    private LcdBenchTest(Gn1622 chip, Optional<Glass> glass, LcdModule module) {
        this.chip = chip;
        this.glass = glass;
        this.module = module;
        this.visible = glass.map(map -> List.copyOf(map.elements().keySet())).orElseGet(module::dots);
    }

    /** The test for unknown glass, whose pictures are grids of SEG and COM lines. */
    public static BenchTest of(Gn1622 chip) {
        return new LcdBenchTest(chip, Optional.empty(), chip.module(LcdModule.UNKNOWN)).build();
    }

    /**
     * The test for known glass. If the map says that the module lacks RD# or IRQ#, silence on that line is no fault.
     *
     * @throws InputException if the map is for another chip
     */
    public static BenchTest of(Gn1622 chip, Glass glass) {
        LcdModule module = chip.module(glass.module());
        module.checkDots(glass.dots().values());
        return new LcdBenchTest(module.bias().map(chip::with).orElse(chip), Optional.of(glass), module).build();
    }

    private BenchTest build() {
        List<Step> steps = new ArrayList<>(measurements());
        steps.add(pattern("all-on", Message.of("Every segment is dark, and all equally so."), dot -> true));
        steps.add(pattern("all-off", Message.of("No segment is dark, not even faintly."), dot -> false));
        Message exactly = Message.of("Exactly the segments in the picture are dark.");
        steps.add(pattern(
                "checkerboard",
                glass.isPresent()
                        ? exactly
                        : Message.of(
                                "The dots in the picture are dark, and the others are fully clear. Note which segments are dark."),
                dot -> (dot.seg() + dot.com()) % 2 == 0));
        steps.add(pattern(
                "checkerboard-inverse",
                glass.isPresent()
                        ? exactly
                        : Message.of(
                                "Every segment has changed. None is dark in both checkerboards, and none is clear in both."),
                dot -> (dot.seg() + dot.com()) % 2 == 1));
        glass.ifPresent(map -> steps.add(pattern("scatter", exactly, LcdBenchTest::isScattered)));
        glass.flatMap(this::characters).ifPresent(steps::add);
        Message unexplained = glass.isPresent()
                ? FaultFinder.NO_SINGLE_FAULT
                : Message.of("Without a glass map, the answers do not tell which line it is.")
                        .then("Map the glass of a good module, and test with that map.");
        return new BenchTest(
                "lcd",
                steps,
                new FaultFinder(lines(), GlassSuspects.of(module.dots(), visible), unexplained),
                chip::init,
                () -> {});
    }

    /** A checkerboard hides a short between two even lines, or two odd ones. Here no two such lines are alike. */
    private static boolean isScattered(Dot dot) {
        return Integer.bitCount((dot.seg() / 2) & SCATTER_MASKS.get(dot.com())) % 2 == 0;
    }

    private List<Step> measurements() {
        return List.of(
                new Step.Measured(
                        "ram",
                        Message.of("Every bit of the RAM passes a march test."),
                        () -> readBack(RamCheck::march)),
                new Step.Measured(
                        "read-modify-write",
                        Message.of("Successive read-modify-write gives the old nibbles and stores the new."),
                        () -> readBack(RamCheck::readModifyWrite)),
                new Step.Measured(
                        "time-base",
                        Message.of("The time base runs, within the RC oscillator's tolerance."),
                        () -> timed(chip::measureTimeBase)),
                new Step.Measured(
                        "watchdog",
                        Message.of("The watchdog runs out in time and holds IRQ# low until it is cleared."),
                        () -> timed(chip::measureWatchdog)));
    }

    /** A line that the module is said to lack is still tried, since someone may have added the wire. */
    private Finding readBack(Function<RamCheck, Finding> check) {
        if (!chip.canRead()) {
            return unwired(Frames.RD);
        }
        try {
            chip.readDots();
        } catch (LcdException silent) {
            return lacks(Frames.RD) ? unwired(Frames.RD) : new Finding(Verdict.FAIL, silent.message());
        }
        return check.apply(new RamCheck(chip));
    }

    private Finding timed(Function<TimerRate, ClockCheck> measure) {
        if (!chip.hasIrq()) {
            return unwired(Frames.IRQ);
        }
        ClockCheck check = measure.apply(TimerRate.DEFAULT);
        return check.measured().isEmpty() && lacks(Frames.IRQ) ? unwired(Frames.IRQ) : check.finding();
    }

    private boolean lacks(Line line) {
        return module.lacking().contains(line.name());
    }

    private Finding unwired(Line line) {
        String pin = line.name().toUpperCase(Locale.ROOT) + "#";
        return new Finding(
                Verdict.SKIPPED,
                lacks(line)
                        ? Message.of("Needs {line}, which this module does not have.", pin)
                        : Message.of("Needs {line}, which has no pin.", pin));
    }

    /** A different digit in each cell shows a wrong map, and addresses that share their RAM. */
    private Optional<Step> characters(Glass map) {
        Set<Dot> dark = new HashSet<>();
        for (int cell = 1; cell <= map.cellCount(); cell++) {
            int number = cell;
            IntStream.range(cell, cell + 10)
                    .mapToObj(digit -> TextLayout.inCell(map, number, Integer.toString(digit % 10)))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(dark::addAll);
        }
        return dark.isEmpty()
                ? Optional.empty()
                : Optional.of(pattern(
                        "characters",
                        Message.of(
                                "The glass reads {text}, as in the picture.",
                                map.reading(dark).strip()),
                        dark::contains));
    }

    /** Two shorted lines look right while both are on, so each is shown alone. Groups shorten the search. */
    private List<Step> lines() {
        List<Step> steps = new ArrayList<>();
        for (GlassLine.Kind kind : GlassLine.Kind.values()) {
            for (GlassLine line : kind.linesOf(visible)) {
                Message alone = only(Message.verbatim(line.toString()));
                Message expected = glass.isPresent()
                        ? alone
                        : alone.then("None of them was dark for another single {kind} line.", kind);
                steps.add(pattern(Names.of(kind) + "-" + line.number(), expected, line::has));
            }
        }
        List<GlassLine> segs = GlassLine.Kind.SEG.linesOf(visible);
        for (int at = 0; segs.size() > LINES_PER_GROUP && at + 1 < segs.size(); at += LINES_PER_GROUP) {
            GlassLine first = segs.get(at);
            GlassLine last = segs.get(Math.min(segs.size(), at + LINES_PER_GROUP) - 1);
            steps.add(pattern(
                    "segs-" + first.number() + "-" + last.number(),
                    only(Message.of("{first} to {last}", first, last)),
                    dot -> dot.seg() >= first.number() && dot.seg() <= last.number()));
        }
        steps.add(pattern("odd-segs", only(Message.of("the odd SEG lines")), dot -> dot.seg() % 2 == 1));
        return steps;
    }

    private Message only(Message lines) {
        return glass.isPresent()
                ? Message.of("Only the segments of {lines} are dark, as in the picture.", lines)
                : Message.of("Only the segments of {lines} are dark, if there are any, and none is faint.", lines);
    }

    private Step pattern(String name, Message expected, Predicate<Dot> isDark) {
        Set<Dot> dark = module.dots().stream().filter(isDark).collect(Collectors.toSet());
        return new Step.Visual(
                name, expected, Optional.of(new GlassPattern(chip.model(), glass, dark)), () -> chip.show(dark));
    }
}
