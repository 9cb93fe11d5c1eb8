package spibench.devices.vfd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import spibench.bridge.Wiring;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.TestResult;
import spibench.devices.bench.Verdict;
import spibench.sim.SimBridge;
import spibench.sim.vfd.Glow;

class TubeDiagnosisTest {
    private static TubeOnBench tube(VfdModel model, String... faults) {
        return TubeOnBench.of(model, SimBridge.FT232H, Wiring.DEFAULT, faults);
    }

    /** Answers as someone would who compares the tube with the expected picture, and sees uneven brightness. */
    private static TestResult judged(TubeOnBench tube) {
        Judge eye = question -> {
            TestPattern expected = (TestPattern) question.picture().orElseThrow();
            Glow glow = tube.tube().glow();
            double level = expected.dimming() / (double) Vfd.BRIGHTEST;
            boolean even = !expected.gray().equals(Gray.OFF)
                    || DoubleStream.concat(
                                    IntStream.range(0, glow.cells() * 35)
                                            .mapToDouble(i -> glow.dot(i / 35, i % 5, i % 35 / 5)),
                                    glow.icons().values().stream().mapToDouble(Double::doubleValue))
                            .allMatch(light -> light == 0 || light == level);
            return Optional.of(tube.shows(expected.frame()) && even ? Finding.pass("") : Finding.fail(""));
        };
        return TestPattern.benchTest(tube.vfd()).run(eye, Monitor.SILENT);
    }

    @ParameterizedTest
    @EnumSource(VfdModel.class)
    void aGoodTubePassesInAFewQuestionsAndIsLeftBlank(VfdModel model) {
        TubeOnBench tube = tube(model);
        TestResult result = judged(tube);
        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(result.steps()).hasSizeLessThan(8);
        assertThat(tube.cells()).containsOnly(Dots.BLANK);
        assertThat(tube.bench().violations()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(VfdModel.class)
    void everyFaultIsSeenAndNamed(VfdModel model) {
        for (int output = 0; output < 35; output++) {
            assertNamed(model, "open:" + output, "D" + output + " \\(.*\\) is open.");
            assertNamed(model, "stuck:" + output, "D" + output + " \\(.*\\) is always on.");
            if (output < 34) {
                assertNamed(
                        model,
                        "short:" + output,
                        "D" + output + " \\(.*\\) is shorted to D" + (output + 1) + " \\([^)]*\\).");
            }
        }
        for (int grid = 1; grid <= model.grids(); grid++) {
            assertNamed(model, "grid:" + grid, "Grid " + grid + "G .*");
            assertNamed(model, "worn:" + grid, "Grid " + grid + "G .*");
        }
        assertNamed(model, "dark", "Nothing lights.*");
    }

    @ParameterizedTest
    @CsvSource({
        "open:35,AD1 .* is open.",
        "stuck:35,AD1 .* is always on.",
        "open:36,AD2 .* is open.",
        "stuck:36,AD2 .* is always on."
    })
    void theOutputsOfTheColonsAndTheIconsAreNamedToo(String fault, String cause) {
        assertNamed(VfdModel.FUTABA_13_ST_84GINK, fault, cause);
    }

    @Test
    void stoppingLeavesTheTubeBlankAndAnUnattendedStepStays() {
        TubeOnBench tube = tube(VfdModel.FUTABA_13_ST_84GINK);
        BenchTest allOn = TestPattern.benchTest(tube.vfd()).only(List.of("all-on"));
        allOn.run(Judge.NOBODY, Monitor.SILENT);
        assertThat(tube.cells()).containsOnly(Dots.FULL);
        allOn.run(question -> Optional.empty(), Monitor.SILENT);
        assertThat(tube.shows(TubeOnBench.text(""))).isTrue();
    }

    private static void assertNamed(VfdModel model, String fault, String cause) {
        TestResult result = judged(tube(model, fault));
        assertThat(result.diagnosis().map(Message::toString).orElse(""))
                .as(fault)
                .matches("Likely fault: " + cause)
                .doesNotContain("Or:");
        assertThat(result.steps()).as(fault).hasSizeLessThan(25);
    }
}
