package spibench.devices.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import spibench.devices.Monitor;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.StepResult;
import spibench.devices.bench.TestResult;
import spibench.devices.bench.Verdict;
import spibench.sim.SimBridge;

class LcdBenchTestTest {
    private static final Glass GLASS = Glass.named("dm8ba10");

    @ParameterizedTest
    @EnumSource
    void unattendedPatternsAreNotJudged(SimBridge bridge) {
        LcdBench lcd = LcdBench.of(bridge, "holtek");
        TestResult result = unattended(lcd);
        assertThat(result.with(Verdict.PASS))
                .extracting(StepResult::name)
                .containsExactly("ram", "read-modify-write", "time-base", "watchdog");
        assertThat(result.with(Verdict.NOT_JUDGED)).hasSize(4 + 8 + 32);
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

    @ParameterizedTest
    @CsvSource({
        "short-seg:4,checkerboard checkerboard-inverse seg-4 seg-5",
        "short-com:2,checkerboard checkerboard-inverse com-2 com-3"
    })
    void singleLinesPlaceTheShortThatAllOnHides(String fault, String steps) {
        LcdBench lcd = LcdBench.of(SimBridge.FT232H, fault);
        Judge eye = question -> Optional.of(
                lcd.dark().equals(Nibbles.parse(lcd.part().ram()).dots(0)) ? Finding.pass("") : Finding.fail(""));
        TestResult result = LcdBenchTest.of(lcd.chip(), GLASS).run(eye, Monitor.SILENT);
        assertThat(result.with(Verdict.FAIL)).extracting(StepResult::name).containsExactly(steps.split(" "));
    }

    @Test
    void aMapSaysWhatToExpectAndDropsUnusedLines() {
        Map<String, String> expectations = new HashMap<>();
        LcdBenchTest.of(LcdBench.of(SimBridge.FT232H).chip(), GLASS)
                .steps()
                .forEach(step -> expectations.put(step.name(), step.expectation()));
        assertThat(expectations)
                .doesNotContainKey("seg-23")
                .containsEntry("seg-20", "Only the segments of SEG20 are dark: dp in cells 1, 2, 3.");
    }

    private static TestResult unattended(LcdBench lcd) {
        return LcdBenchTest.of(lcd.chip()).run(Judge.NOBODY, Monitor.SILENT);
    }
}
