package spibench.devices.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.Waveform;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;

/**
 * A named series of steps. A step that fails does not end it. If a pattern looked wrong, further patterns follow until
 * the fault is located.
 *
 * @param setUp starts the part, whichever steps are run
 * @param tearDown clears the part after a test that was stopped, or in which someone was asked
 */
public record BenchTest(String name, List<Step> steps, FaultFinder finder, Runnable setUp, Runnable tearDown) {
    /** A port with no lines. A test built on it cannot be run, but its steps can be listed and chosen. */
    public static final LinePort UNWIRED = new LinePort() {
        @Override
        public boolean isWired(Line line) {
            return false;
        }

        @Override
        public boolean[] play(Waveform waveform) {
            throw new IllegalStateException("a test without a bridge cannot be run");
        }
    };

    public BenchTest {
        steps = List.copyOf(steps);
    }

    /** Just these steps. */
    public BenchTest(String name, List<Step> steps) {
        this(name, steps, FaultFinder.NONE, () -> {}, () -> {});
    }

    /** This test with the steps that locate faults run too, whatever the answers are. */
    public BenchTest full() {
        return with(Stream.concat(steps.stream(), finder.steps().stream()).toList());
    }

    /**
     * The named steps of the {@linkplain #full full} test, and no others. A name such as {@code row} selects
     * {@code row-1}, {@code row-2} and so on.
     *
     * @throws InputException if a name selects nothing
     */
    public BenchTest only(List<String> names) {
        List<Step> all = full().steps();
        for (String wanted : names) {
            if (all.stream().noneMatch(step -> matches(step, wanted))) {
                throw new InputException(Message.of(
                        "The {test} test has no step '{step}'. Choose from: {choices}.",
                        name,
                        wanted,
                        all.stream().map(Step::name).collect(Collectors.joining(", "))));
            }
        }
        return with(all.stream()
                .filter(step -> names.stream().anyMatch(wanted -> matches(step, wanted)))
                .toList());
    }

    /**
     * Runs the steps in order, until the judge or the monitor asks to stop.
     *
     * @throws spibench.bridge.BridgeException if the bridge is lost
     */
    public TestResult run(Judge judge, Monitor monitor) {
        return new TestRun(this, judge, monitor).run();
    }

    private BenchTest with(List<Step> chosen) {
        return new BenchTest(
                name, chosen, new FaultFinder(List.of(), finder.suspects(), finder.unexplained()), setUp, tearDown);
    }

    private static boolean matches(Step step, String wanted) {
        return (step.name() + "-").startsWith(wanted.strip().toLowerCase(Locale.ROOT) + "-");
    }
}
