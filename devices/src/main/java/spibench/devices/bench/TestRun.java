package spibench.devices.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import spibench.core.Message;
import spibench.devices.Monitor;

/** One run of a {@link BenchTest}. */
final class TestRun {
    private static final Finding STOPPED = new Finding(Verdict.SKIPPED, Message.of("The test was stopped."));

    private final BenchTest test;
    private final Judge judge;
    private final Monitor monitor;
    private final Diagnosis diagnosis;
    private final List<StepResult> results = new ArrayList<>();
    private boolean stopped;
    private boolean asked;

    TestRun(BenchTest test, Judge judge, Monitor monitor) {
        this.test = test;
        this.judge = judge;
        this.monitor = monitor;
        this.diagnosis = new Diagnosis(test.finder());
    }

    TestResult run() {
        test.setUp().run();
        test.steps().forEach(this::take);
        for (Optional<Step.Visual> next = diagnosis.next(); next.isPresent() && !stopped; next = diagnosis.next()) {
            take(next.get());
        }
        if (stopped || asked) {
            test.tearDown().run();
        }
        return new TestResult(test.name(), results, stopped, diagnosis.conclusion());
    }

    private void take(Step step) {
        long start = System.nanoTime();
        Optional<Finding> found = stopped || monitor.cancelled() ? Optional.empty() : perform(step);
        stopped = found.isEmpty();
        Finding finding = found.orElse(STOPPED);
        StepResult result = new StepResult(
                step.name(),
                step.expected(),
                finding.verdict(),
                finding.message(),
                Duration.ofNanos(System.nanoTime() - start));
        results.add(result);
        judge.finished(result);
    }

    private Optional<Finding> perform(Step step) {
        if (!(step instanceof Step.Visual visual)) {
            return Optional.of(((Step.Measured) step).measure().get());
        }
        visual.show().run();
        int number = results.size() + 1;
        int planned = test.steps().size();
        Judge.Question question = new Judge.Question(
                step.name(), step.expected(), visual.picture(), number, Math.max(number, planned), number > planned);
        Optional<Finding> answer = judge.judge(question);
        answer.ifPresent(finding -> diagnosis.record(visual, finding.verdict()));
        asked |= !answer.equals(Judge.NOBODY.judge(question));
        return answer;
    }
}
