package spibench.tools.cli.bench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.devices.Pause;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.StepResult;
import spibench.devices.bench.TestResult;
import spibench.devices.bench.Verdict;
import spibench.devices.files.UserFiles;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.bench.JunitXml;
import spibench.tools.usecase.bench.StepChoice;

/** The options of a display test, and the running of one. */
public final class TestOptions {
    @Option(
            names = "--ask",
            negatable = true,
            description = "Ask for a verdict on each pattern. Default: only on a terminal.")
    private @Nullable Boolean ask;

    @Option(
            names = "--only",
            paramLabel = "STEP",
            split = ",",
            description = "Run just these steps. A name without its number selects the whole series.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--full", description = "Also go through every single line. Default: only to locate a fault.")
    private boolean full;

    @Option(
            names = "--pause",
            paramLabel = "MS",
            description = "When not asking, show each pattern this long, for an onlooker or a camera.")
    private int pauseMillis;

    @Option(names = "--junit", paramLabel = "FILE.xml", description = "Also write the results as JUnit XML.")
    private @Nullable Path junit;

    /**
     * Runs the test and reports it.
     *
     * @param drawing whole lines to show with each question: the simulated display, or nothing
     */
    public Report run(BenchTest test, Terminal terminal, Supplier<String> drawing) {
        if (junit != null) {
            UserFiles.checkWritable(junit);
        }
        terminal.deferExit();
        boolean attended = Objects.requireNonNullElse(ask, terminal.interactive());
        Judge judge = attended
                ? new TerminalJudge(terminal, () -> titled(drawing.get()))
                : new Onlooker(terminal, Duration.ofMillis(pauseMillis));
        TestResult result = new StepChoice(only, full).from(test).run(judge, terminal);
        if (junit != null) {
            UserFiles.write(junit, JunitXml.of(result).getBytes(StandardCharsets.UTF_8));
        }
        return TestReport.of(result).outcome();
    }

    private static String titled(String drawing) {
        return drawing.isEmpty() ? "" : "The simulated display shows:\n" + drawing;
    }

    /** Asks nobody. It draws the expected picture while a pattern is held, and tells of a failure at once. */
    private record Onlooker(Terminal terminal, Duration pause) implements Judge {
        @Override
        public Optional<Finding> judge(Question question) {
            if (!pause.isZero()) {
                terminal.note(TerminalJudge.describe(question));
            }
            return Pause.completes(pause, terminal) ? Judge.NOBODY.judge(question) : Optional.empty();
        }

        @Override
        public void finished(StepResult result) {
            if (result.verdict() == Verdict.FAIL) {
                terminal.note(TerminalJudge.describe(result));
            }
        }
    }
}
