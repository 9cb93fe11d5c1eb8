package spibench.devices.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.bridge.Wiring;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.Monitor;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.Picture;
import spibench.devices.bench.Step;
import spibench.devices.bench.StepResult;
import spibench.devices.bench.TestResult;
import spibench.devices.bench.Verdict;
import spibench.sim.SimBridge;

class LcdBenchTestTest {
    private static final Glass GLASS = Glass.named("dm8ba10");

    @ParameterizedTest
    @EnumSource(names = {"FT232H", "CH341A"})
    void unattendedPatternsAreNotJudged(SimBridge bridge) {
        LcdBench lcd = LcdBench.of(bridge, "holtek");
        TestResult result = unattended(lcd);
        assertThat(result.with(Verdict.PASS))
                .extracting(StepResult::name)
                .containsExactly("ram", "read-modify-write", "time-base", "watchdog");
        assertThat(result.with(Verdict.NOT_JUDGED)).hasSize(4);
        lcd.assertCleanAndIdle();
    }

    @ParameterizedTest
    @CsvSource({
        "stuck:41,1 bad bit: address 41 D0 (SEG20 COM4) reads 0 for 1.",
        "stuck-high:0,1 bad bit: address 0 D0 (SEG0 COM0) reads 1 for 0.",
        "stuck:63,address 63 D0 (SEG31 COM4)",
        "alias:5,bad bits",
        "no-chip,No chip answers",
        "no-rd,without an RD# pin",
        "shorted,DATA stays low"
    })
    void theMarchNamesTheFault(String fault, String words) {
        StepResult ram =
                unattended(LcdBench.of(SimBridge.FT232H, fault)).steps().get(0);
        assertThat(ram.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(ram.detail()).contains(words);
    }

    @Test
    void nothingPassesWithoutAChipOrItsLines() {
        assertThat(unattended(LcdBench.of(SimBridge.CH341A, "no-chip")).with(Verdict.PASS))
                .isEmpty();
        TestResult unwired = unattended(LcdBench.wired(SimBridge.CH341A, "rd=none,irq=none"));
        assertThat(unwired.with(Verdict.SKIPPED)).hasSize(4);
        assertThat(unwired.verdict()).isEqualTo(Verdict.NOT_JUDGED);
    }

    @Test
    void aModuleThatIsKnownToLackItsLinesPassesWithoutThem() {
        LcdBench lcd = LcdBench.of(SimBridge.FT232H, "no-rd", "no-irq");
        TestResult result = LcdBenchTest.of(lcd.chip(), GLASS).run(eye(lcd), Monitor.SILENT);
        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(result.with(Verdict.SKIPPED)).hasSize(4);
        assertThat(result.with(Verdict.PASS)).hasSize(6);
        assertThat(LcdBenchTest.of(lcd.chip(), Glass.named("generic-7seg"))
                        .run(eye(lcd), Monitor.SILENT)
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aSingleStepStartsTheChip() {
        LcdBench lcd = LcdBench.of(SimBridge.FT232H);
        lcd.chip().send(List.of(LcdCommand.EXT_32K));
        assertThat(LcdBenchTest.of(lcd.chip(), GLASS)
                        .only(List.of("seg-3"))
                        .run(eye(lcd), Monitor.SILENT)
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dm8ba10", "generic-7seg", "pdc-6x1"})
    void everyOpenOrShortedLineIsSeenAndNamed(String name) {
        Glass glass = Glass.named(name);
        for (GlassLine.Kind kind : GlassLine.Kind.values()) {
            int count = kind.linesOf(glass.module().dots()).size();
            for (GlassLine line : kind.linesOf(glass.dots().values())) {
                String fault = Names.of(kind) + ":" + line.number();
                assertNamed(glass, "open-" + fault, line + " is open.");
                if (line.number() + 1 < count) {
                    assertNamed(glass, "short-" + fault, line + " is shorted to " + kind + (line.number() + 1) + ".");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "stuck:8,The dot SEG4 COM0 never darkens",
        "stuck-high:9,The dot SEG4 COM4 is always dark",
        "no-chip,Nothing shows",
        "oscillator:0,Nothing shows"
    })
    void withoutRdTheAnswersNameOtherFaults(String fault, String cause) {
        assertNamed(GLASS, fault, cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void addressesThatShareTheirRamShowOnTheGlass(int bit) {
        assertThat(judged(GLASS, "alias:" + bit).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void oneOverlookedDifferenceDoesNotHideTheFault() {
        LcdBench lcd = LcdBench.of(SimBridge.FT232H, "short-seg:6");
        Judge careless = question ->
                question.step().equals("checkerboard") ? Optional.of(Finding.pass("")) : eye(lcd).judge(question);
        assertThat(LcdBenchTest.of(lcd.chip(), GLASS)
                        .run(careless, Monitor.SILENT)
                        .diagnosis()
                        .orElseThrow()
                        .toString())
                .contains("SEG6 is shorted to SEG7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dm8ba10", "generic-7seg", "pdc-6x1"})
    void aShortBetweenAnyTwoLinesChangesAUsualPattern(String name) {
        Glass glass = Glass.named(name);
        List<Picture> usual = planned(glass).steps().stream()
                .filter(Step.Visual.class::isInstance)
                .map(step -> ((Step.Visual) step).picture().orElseThrow())
                .toList();
        for (GlassLine.Kind kind : GlassLine.Kind.values()) {
            List<GlassLine> lines = kind.linesOf(glass.dots().values());
            for (GlassLine first : lines) {
                for (GlassLine second : lines.subList(0, lines.indexOf(first))) {
                    assertThat(usual)
                            .as("%s to %s", first, second)
                            .anyMatch(picture -> shortShows(first, second, (GlassPattern) picture));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"SEG,4,6", "SEG,4,7", "SEG,0,19", "SEG,15,21", "COM,0,7", "COM,1,3"})
    void aShortBetweenDistantNumbersIsNotBlamedOnANeighbour(GlassLine.Kind kind, int low, int high) {
        GlassLine first = new GlassLine(kind, low);
        GlassLine second = new GlassLine(kind, high);
        Judge eye = question -> Optional.of(
                shortShows(first, second, (GlassPattern) question.picture().orElseThrow())
                        ? Finding.fail("")
                        : Finding.pass(""));

        TestResult result = planned(GLASS).run(eye, Monitor.SILENT);

        assertThat(result.diagnosis().orElseThrow())
                .hasToString("Likely fault: " + first + " is shorted to " + second + ".");
    }

    @Test
    void withoutAMapAGapIsNotSaidToBeNoOpenLine() {
        Judge judge =
                question -> Optional.of(question.step().equals("all-on") ? Finding.fail("a gap") : Finding.pass(""));

        TestResult result =
                LcdBenchTest.of(LcdBench.of(SimBridge.FT232H).chip()).run(judge, Monitor.SILENT);

        assertThat(result.diagnosis().orElseThrow().toString()).startsWith("Without a glass map");
    }

    @Test
    void aSmudgeIsBlamedOnNoLineAfterAFewQuestions() {
        Judge judge =
                question -> Optional.of(question.step().equals("all-on") ? Finding.fail("smudge") : Finding.pass(""));
        TestResult result =
                LcdBenchTest.of(LcdBench.of(SimBridge.FT232H).chip(), GLASS).run(judge, Monitor.SILENT);
        assertThat(result.diagnosis().orElseThrow().toString()).contains("fit no single");
        assertThat(result.steps()).hasSizeLessThan(16);
    }

    @Test
    void theFullTestHasEveryLineThatTheGlassUses() {
        assertThat(LcdBenchTest.of(LcdBench.of(SimBridge.FT232H).chip(), GLASS)
                        .full()
                        .steps())
                .extracting(Step::name)
                .contains("com-7", "seg-22")
                .doesNotContain("seg-23");
    }

    private static BenchTest planned(Glass glass) {
        return LcdBenchTest.of(
                LcdBench.of(
                                SimBridge.FT232H,
                                Wiring.parse("rd=none,irq=none"),
                                glass.module().model(),
                                LcdTiming.THREE_VOLTS)
                        .chip(),
                glass);
    }

    private static boolean shortShows(GlassLine first, GlassLine second, GlassPattern pattern) {
        return pattern.glass().orElseThrow().dots().values().stream()
                .filter(dot ->
                        (first.has(dot) || second.has(dot)) && !pattern.dark().contains(dot))
                .anyMatch(dot -> pattern.dark().contains(first.beside(dot))
                        || pattern.dark().contains(second.beside(dot)));
    }

    private static void assertNamed(Glass glass, String fault, String cause) {
        TestResult result = judged(glass, fault);
        assertThat(result.diagnosis().map(Message::toString).orElse(""))
                .as(fault)
                .startsWith("Likely fault: " + cause)
                .doesNotContain("Or:");
        assertThat(result.steps()).as(fault).hasSizeLessThan(26);
    }

    private static TestResult judged(Glass glass, String fault) {
        LcdBench lcd = LcdBench.of(
                SimBridge.FT232H,
                Wiring.parse("rd=none,irq=none"),
                glass.module().model(),
                LcdTiming.THREE_VOLTS,
                fault);
        return LcdBenchTest.of(lcd.chip(), glass).run(eye(lcd), Monitor.SILENT);
    }

    /** Answers as someone would who compares the glass with the expected picture, and so sees only the used dots. */
    private static Judge eye(LcdBench lcd) {
        return question -> {
            GlassPattern expected = (GlassPattern) question.picture().orElseThrow();
            Set<Dot> dark = lcd.dark();
            boolean same = expected.glass().orElseThrow().dots().values().stream()
                    .allMatch(dot -> dark.contains(dot) == expected.dark().contains(dot));
            return Optional.of(same ? Finding.pass("") : Finding.fail(""));
        };
    }

    private static TestResult unattended(LcdBench lcd) {
        return LcdBenchTest.of(lcd.chip()).run(Judge.NOBODY, Monitor.SILENT);
    }
}
