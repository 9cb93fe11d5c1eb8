package spibench.tools.usecase.bench;

import java.util.function.Function;
import spibench.core.Message;
import spibench.devices.bench.StepResult;
import spibench.devices.bench.Verdict;

/** One step of a test, as the reports of both front ends list it. */
public record StepRow(String name, String expectation, Verdict verdict, String detail, double seconds) {
    public static StepRow of(StepResult step, Function<Message, String> wording) {
        return new StepRow(
                step.name(),
                wording.apply(step.expected()),
                step.verdict(),
                wording.apply(step.message()),
                step.duration().toMillis() / 1000.0);
    }
}
