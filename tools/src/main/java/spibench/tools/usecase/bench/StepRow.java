package spibench.tools.usecase.bench;

import spibench.devices.bench.StepResult;
import spibench.devices.bench.Verdict;

/** One step of a test, as the reports of both front ends list it. */
public record StepRow(String name, String expectation, Verdict verdict, String detail, double seconds) {
    public static StepRow of(StepResult step) {
        return new StepRow(
                step.name(),
                step.expectation(),
                step.verdict(),
                step.detail(),
                step.duration().toMillis() / 1000.0);
    }
}
