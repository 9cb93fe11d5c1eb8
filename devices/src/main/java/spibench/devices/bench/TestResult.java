package spibench.devices.bench;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import spibench.core.Message;

/**
 * The record of a {@link BenchTest}, with an entry for every step.
 *
 * @param stopped whether the test was stopped before its end; the steps that it did not reach are skipped
 * @param diagnosis the likely fault, as far as the answers tell it
 */
public record TestResult(String name, List<StepResult> steps, boolean stopped, Optional<Message> diagnosis) {
    public TestResult {
        steps = List.copyOf(steps);
    }

    public TestResult(String name, List<StepResult> steps, boolean stopped) {
        this(name, steps, stopped, Optional.empty());
    }

    /** The steps that ended with this verdict. */
    public List<StepResult> with(Verdict verdict) {
        return steps.stream().filter(step -> step.verdict() == verdict).toList();
    }

    /**
     * {@code FAIL} if a step failed. {@code PASS} only if the test ran to its end, a step passed and none was left
     * unjudged. Otherwise {@code NOT_JUDGED}.
     */
    public Verdict verdict() {
        if (!with(Verdict.FAIL).isEmpty()) {
            return Verdict.FAIL;
        }
        boolean complete = !stopped && with(Verdict.NOT_JUDGED).isEmpty();
        return complete && !with(Verdict.PASS).isEmpty() ? Verdict.PASS : Verdict.NOT_JUDGED;
    }

    public Duration duration() {
        return steps.stream().map(StepResult::duration).reduce(Duration.ZERO, Duration::plus);
    }
}
