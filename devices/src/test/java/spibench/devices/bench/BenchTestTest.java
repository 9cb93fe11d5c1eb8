package spibench.devices.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import spibench.devices.Monitor;

class BenchTestTest {
    private final List<String> performed = new ArrayList<>();

    private Step visual(String name) {
        return new Step.Visual(name, "It glows.", () -> performed.add(name));
    }

    private static Step measured(String name, Finding finding) {
        return new Step.Measured(name, "It works.", () -> finding);
    }

    private static BenchTest test(Step... steps) {
        return new BenchTest("lamp", List.of(steps));
    }

    @Test
    void aStepThatNobodyJudgedKeepsTheTestFromPassing() {
        TestResult result =
                test(measured("ram", Finding.pass("")), visual("glow")).run(Judge.NOBODY, Monitor.SILENT);
        assertThat(result.steps()).extracting(StepResult::verdict).containsExactly(Verdict.PASS, Verdict.NOT_JUDGED);
        assertThat(result.verdict()).isEqualTo(Verdict.NOT_JUDGED);
        assertThat(performed).containsExactly("glow");
    }

    @Test
    void aFailureDecidesTheTestButDoesNotEndIt() {
        TestResult result =
                test(measured("ram", Finding.fail("bit 3")), visual("glow")).run(Judge.NOBODY, Monitor.SILENT);
        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.steps().get(0).detail()).isEqualTo("bit 3");
        assertThat(performed).containsExactly("glow");
    }

    @Test
    void skippedStepsNeitherPassNorFailATest() {
        Step skipped = measured("timer", Finding.skipped("not wired"));
        Judge pleased = question -> Optional.of(Finding.pass(""));
        assertThat(test(skipped, visual("glow")).run(pleased, Monitor.SILENT).verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(test(skipped).run(pleased, Monitor.SILENT).verdict()).isEqualTo(Verdict.NOT_JUDGED);
    }

    @Test
    void aJudgeWhoStopsLeavesTheRestSkipped() {
        Judge tiring = question -> question.number() == 1 ? Optional.of(Finding.pass("")) : Optional.empty();
        TestResult result = test(visual("a"), visual("b"), visual("c")).run(tiring, Monitor.SILENT);
        assertThat(performed).containsExactly("a", "b");
        assertThat(result.with(Verdict.SKIPPED)).extracting(StepResult::name).containsExactly("b", "c");
        assertThat(result.stopped()).isTrue();
        assertThat(result.verdict()).isEqualTo(Verdict.NOT_JUDGED);
    }

    @Test
    void aMonitorStopsItBetweenSteps() {
        Monitor afterOne = new Monitor() {
            @Override
            public boolean cancelled() {
                return !performed.isEmpty();
            }
        };
        assertThat(test(visual("a"), visual("b")).run(Judge.NOBODY, afterOne).stopped())
                .isTrue();
        assertThat(performed).containsExactly("a");
    }

    @Test
    void stepsAreChosenByNameOrSeries() {
        BenchTest test = test(visual("grid-1"), visual("grid-10"), visual("gray"));
        assertThat(test.only(List.of("grid")).steps()).extracting(Step::name).containsExactly("grid-1", "grid-10");
        assertThat(test.only(List.of("GRID-1")).steps()).extracting(Step::name).containsExactly("grid-1");
        assertThatThrownBy(() -> test.only(List.of("gr"))).hasMessageContaining("grid-1, grid-10, gray");
    }
}
