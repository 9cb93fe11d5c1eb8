package spibench.devices.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;

/** A named series of steps. A step that fails does not end it, since later steps help to place the fault. */
public record BenchTest(String name, List<Step> steps) {
    public BenchTest {
        steps = List.copyOf(steps);
    }

    /**
     * This test cut down to the named steps. A name such as {@code row} selects {@code row-1}, {@code row-2} and so on.
     *
     * @throws InputException if a name selects nothing
     */
    public BenchTest only(List<String> names) {
        for (String wanted : names) {
            if (steps.stream().noneMatch(step -> matches(step, wanted))) {
                throw new InputException(Message.of(
                        "The {test} test has no step '{step}'. Choose from: {choices}.",
                        name,
                        wanted,
                        steps.stream().map(Step::name).collect(Collectors.joining(", "))));
            }
        }
        return new BenchTest(
                name,
                steps.stream()
                        .filter(step -> names.stream().anyMatch(wanted -> matches(step, wanted)))
                        .toList());
    }

    /** Runs the steps in order, until the judge or the monitor asks to stop. */
    public TestResult run(Judge judge, Monitor monitor) {
        List<StepResult> results = new ArrayList<>();
        boolean stopped = false;
        for (Step step : steps) {
            long start = System.nanoTime();
            Optional<Finding> found =
                    stopped || monitor.cancelled() ? Optional.empty() : perform(step, results.size() + 1, judge);
            stopped = found.isEmpty();
            Finding finding = found.orElse(new Finding(Verdict.SKIPPED, Message.of("The test was stopped.")));
            Duration duration = Duration.ofNanos(System.nanoTime() - start);
            StepResult result =
                    new StepResult(step.name(), step.expected(), finding.verdict(), finding.message(), duration);
            results.add(result);
            judge.finished(result);
        }
        return new TestResult(name, results, stopped);
    }

    private static boolean matches(Step step, String wanted) {
        return (step.name() + "-").startsWith(wanted.toLowerCase(Locale.ROOT) + "-");
    }

    private Optional<Finding> perform(Step step, int number, Judge judge) {
        if (step instanceof Step.Visual visual) {
            visual.show().run();
            return judge.judge(new Judge.Question(step.name(), step.expected(), number, steps.size()));
        }
        return Optional.of(((Step.Measured) step).measure().get());
    }
}
