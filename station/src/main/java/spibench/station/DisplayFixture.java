package spibench.station;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import spibench.bridge.LinePort;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.Step;
import spibench.devices.bench.StepResult;
import spibench.devices.bench.TestResult;
import spibench.devices.bench.Verdict;
import spibench.devices.internal.Pause;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.LcdException;
import spibench.station.recipe.DisplayJob;

/** A socket for a display module. Modules are all alike to it, so it stands for the one that is seated. */
final class DisplayFixture implements Fixture, Unit {
    private static final int MOST_STEPS_NAMED = 3;

    private final BenchTest test;
    private final Optional<Gn1622> readable;
    private final Judge judge;
    private final Switches switches;
    private final SocketPanel panel;

    DisplayFixture(LinePort port, DisplayJob job, Switches switches, Run run, SocketPanel panel) {
        this.test = job.testOn(port);
        this.readable = job.lcd().map(lcd -> lcd.on(port)).filter(Gn1622::canRead);
        this.switches = switches;
        this.panel = panel;
        Optional<Judge> person = switches.judge(panel)
                .or(() -> run.settings()
                        .judges()
                        .map(judges ->
                                question -> judges.apply(panel.view().socket()).judge(question)));
        if (person.isEmpty()
                && (readable.isEmpty() || test.steps().stream().noneMatch(Step.Measured.class::isInstance))) {
            throw new InputException("Only someone who sees the " + job.part() + " can judge this test."
                    + " Add --ask, or wire 'good' and 'bad' buttons.");
        }
        if (readable.isEmpty() && !switches.hasSeatSwitch() && !run.isOnce()) {
            throw new InputException("A " + job.part() + " that cannot be read gives no sign of being seated."
                    + " Add --once, or wire a 'seated' switch.");
        }
        this.judge = person.orElse(
                question -> Pause.completes(job.pause(), panel) ? Judge.NOBODY.judge(question) : Optional.empty());
    }

    @Override
    public Optional<Unit> look() {
        try {
            readable.ifPresent(Gn1622::readDots);
            return Optional.of(this);
        } catch (LcdException failure) {
            if (failure.reason() == LcdException.Reason.NO_CHIP) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    @Override
    public boolean isInContact() {
        try {
            return look().isPresent();
        } catch (LcdException broken) {
            return false;
        }
    }

    @Override
    public void process(Attempt attempt) {
        attempt.check(() -> conclude(test.run(this::ask, panel), attempt));
    }

    private Optional<Finding> ask(Judge.Question question) {
        panel.showStep(question);
        return judge.judge(question);
    }

    private void conclude(TestResult result, Attempt attempt) {
        attempt.note("Of " + Numbers.count(result.steps().size(), "step") + ", "
                + result.with(Verdict.PASS).size() + " passed.");
        noteSteps(result.with(Verdict.NOT_JUDGED), "Nobody judged ", attempt);
        noteSteps(result.with(Verdict.SKIPPED), "Skipped: ", attempt);
        List<StepResult> failed = result.with(Verdict.FAIL);
        if (!switches.mayBeSeated() || !isInContact()) {
            throw new SpibenchException(
                    SpibenchException.Kind.CHIP,
                    "contact-lost",
                    "The module lost its contact during the test. Seat it again.");
        }
        if (!failed.isEmpty()) {
            StepResult first = failed.get(0);
            noteSteps(failed.subList(1, failed.size()), "Also failed: ", attempt);
            // One cause for a series, so that seg-3 and seg-17 are counted together.
            throw new SpibenchException(
                    SpibenchException.Kind.CHECK_FAILED,
                    "step-" + first.name().replaceFirst("-[0-9]+$", ""),
                    ("The step " + first.name() + " failed. " + first.detail()).strip());
        }
        if (result.stopped() || result.with(Verdict.PASS).isEmpty()) {
            throw new SpibenchException(
                    SpibenchException.Kind.CANCELLED,
                    "cancelled",
                    "The test ended without a verdict. Seat the module again.");
        }
    }

    private static void noteSteps(List<StepResult> steps, String lead, Attempt attempt) {
        if (!steps.isEmpty()) {
            String names =
                    steps.stream().limit(MOST_STEPS_NAMED).map(StepResult::name).collect(Collectors.joining(", "));
            attempt.note(lead
                    + names
                    + (steps.size() > MOST_STEPS_NAMED ? " and " + (steps.size() - MOST_STEPS_NAMED) + " more." : "."));
        }
    }
}
