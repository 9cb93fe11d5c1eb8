package spibench.tools.cli.bench;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.SpibenchException;
import spibench.devices.bench.TestResult;
import spibench.devices.bench.Verdict;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.usecase.bench.StepRow;

/** A test's outcome as the user sees it. */
public record TestReport(
        String test,
        Verdict verdict,
        boolean stopped,
        int passed,
        int failed,
        int notJudged,
        int skipped,
        @Nullable String diagnosis,
        List<StepRow> steps)
        implements Report {

    public static TestReport of(TestResult result) {
        return new TestReport(
                result.name(),
                result.verdict(),
                result.stopped(),
                result.with(Verdict.PASS).size(),
                result.with(Verdict.FAIL).size(),
                result.with(Verdict.NOT_JUDGED).size(),
                result.with(Verdict.SKIPPED).size(),
                result.diagnosis().map(CommandWording::of).orElse(null),
                result.steps().stream()
                        .map(step -> StepRow.of(step, CommandWording::of))
                        .toList());
    }

    /** This report as a command's result: a failure if a step failed or the test was stopped. */
    public Report outcome() {
        if (failed > 0) {
            String names = steps.stream()
                    .filter(step -> step.verdict() == Verdict.FAIL)
                    .map(StepRow::name)
                    .collect(Collectors.joining(", "));
            return new Failed(
                    this,
                    new SpibenchException(
                            FailureCode.TEST_FAILED,
                            Message.verbatim("The " + test + " test failed at: " + names + ".")));
        }
        if (stopped) {
            return new Failed(
                    this,
                    new SpibenchException(
                            FailureCode.CANCELLED,
                            Message.verbatim("The " + test + " test was stopped before its end.")));
        }
        return this;
    }

    @Override
    public void print(PrintWriter out) {
        Table table = new Table("Step", "Result", "Detail");
        steps.forEach(step -> table.row(step.name(), label(step.verdict()), step.detail()));
        table.print(out);
        out.printf("%n%d passed, %d failed, %d not judged, %d skipped.%n", passed, failed, notJudged, skipped);
        if (diagnosis != null) {
            out.println(diagnosis);
        }
        if (notJudged > 0) {
            out.println("A step that is not judged has not passed: someone must look at the display.");
        }
    }

    static String label(Verdict verdict) {
        return verdict == Verdict.FAIL ? "FAIL" : Names.of(verdict).replace('-', ' ');
    }
}
