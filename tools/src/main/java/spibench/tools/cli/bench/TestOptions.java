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
import spibench.devices.bench.Judge;
import spibench.devices.bench.TestResult;
import spibench.devices.files.UserFiles;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.bench.JunitXml;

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
        Judge judge = attended ? new TerminalJudge(terminal, drawing) : onlooker(terminal);
        TestResult result = (only.isEmpty() ? test : test.only(only)).run(judge, terminal);
        if (junit != null) {
            UserFiles.write(junit, JunitXml.of(result).getBytes(StandardCharsets.UTF_8));
        }
        return TestReport.of(result).outcome();
    }

    private Judge onlooker(Terminal terminal) {
        return question -> Pause.completes(Duration.ofMillis(pauseMillis), terminal)
                ? Judge.NOBODY.judge(question)
                : Optional.empty();
    }
}
