package spibench.station.internal.unit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import spibench.bridge.Bridge;
import spibench.bridge.LinePort;
import spibench.bridge.Wiring;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.Pause;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.Step;
import spibench.devices.bench.StepResult;
import spibench.devices.bench.TestResult;
import spibench.devices.bench.Verdict;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.LcdCommand;
import spibench.devices.lcd.LcdException;
import spibench.devices.lcd.Nibbles;
import spibench.station.recipe.DisplayJob;

/** A socket for a display module. Modules are all alike to it, so it stands for the one that is seated. */
final class DisplayFixture implements Fixture, Unit {
    private static final int MOST_STEPS_NAMED = 3;

    /** A tested LCD keeps this in its RAM, with the display off. One that was just powered up does not hold it. */
    private static final Nibbles SIGNATURE = Nibbles.parse("5a3c96e1");

    private final BenchTest test;
    private final Optional<Gn1622> readable;
    private final Judge judge;
    private final Switches switches;
    private final Settings settings;
    private boolean signed;

    /** A module whose map says that it has no RD# is not read, if a person and a switch can stand in for that. */
    static DisplayFixture on(Bridge bridge, Wiring wiring, DisplayJob job, Switches switches, Settings settings) {
        Map<String, String> pins = new HashMap<>(wiring.pins());
        if (switches.judge(settings.monitor()).or(settings::judge).isPresent()
                && (settings.once() || switches.hasSeatSwitch())) {
            job.lcd()
                    .flatMap(DisplayJob.Lcd::glass)
                    .ifPresent(glass -> glass.module().lacking().forEach(line -> pins.putIfAbsent(line, Wiring.NONE)));
        }
        return new DisplayFixture(bridge.lines(job.lines(), new Wiring(pins)), job, switches, settings);
    }

    private DisplayFixture(LinePort port, DisplayJob job, Switches switches, Settings settings) {
        this.test = job.testOn(port);
        this.readable = job.lcd().map(lcd -> lcd.on(port)).filter(Gn1622::canRead);
        this.switches = switches;
        this.settings = settings;
        Optional<Judge> person = switches.judge(settings.monitor()).or(settings::judge);
        if (person.isEmpty()
                && (readable.isEmpty() || test.steps().stream().noneMatch(Step.Measured.class::isInstance))) {
            throw new InputException(Message.of("Only someone who sees the {part} can judge this test.", job.part())
                    .then("Let the station ask about each pattern, or wire 'good' and 'bad' buttons."));
        }
        if (readable.isEmpty() && !switches.hasSeatSwitch() && !settings.once()) {
            throw new InputException(
                    Message.of("A {part} that cannot be read gives no sign of being seated.", job.part())
                            .then("Run a single round, or wire a 'seated' switch."));
        }
        this.judge = person.orElse(question ->
                Pause.completes(job.pause(), settings.monitor()) ? Judge.NOBODY.judge(question) : Optional.empty());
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
    public void process(UnitLog attempt) {
        attempt.check(() -> conclude(test.run(this::ask, settings.monitor()), attempt));
        if (readable.isPresent() && !settings.once()) {
            readable.get().send(List.of(LcdCommand.LCD_OFF));
            readable.get().write(0, SIGNATURE);
            signed = true;
        }
    }

    @Override
    public Arrival identify() {
        signed = false;
        return Arrival.NOTHING;
    }

    @Override
    public boolean isSame() {
        try {
            return signed ? readable.orElseThrow().read(0, SIGNATURE.size()).equals(SIGNATURE) : isInContact();
        } catch (LcdException gone) {
            return false;
        }
    }

    @Override
    public boolean isDistinct() {
        return signed;
    }

    private Optional<Finding> ask(Judge.Question question) {
        settings.steps().accept(question);
        return judge.judge(question);
    }

    private void conclude(TestResult result, UnitLog attempt) {
        attempt.note(Message.of(
                "Of {steps}, {passed} passed.",
                Message.count(result.steps().size(), "{count} step", "{count} steps"),
                result.with(Verdict.PASS).size()));
        namesOf(result.with(Verdict.NOT_JUDGED))
                .ifPresent(names -> attempt.note(Message.of("Nobody judged {steps}.", names)));
        namesOf(result.with(Verdict.SKIPPED)).ifPresent(names -> attempt.note(Message.of("Skipped: {steps}.", names)));
        result.diagnosis().ifPresent(attempt::note);
        List<StepResult> failed = result.with(Verdict.FAIL);
        if (!switches.mayBeSeated() || !isInContact()) {
            throw LineAdvice.contactLost(Message.of("The module lost its contact during the test."));
        }
        if (!failed.isEmpty()) {
            StepResult first = failed.get(0);
            namesOf(failed.subList(1, failed.size()))
                    .ifPresent(names -> attempt.note(Message.of("Also failed: {steps}.", names)));
            // One cause for a series, so that seg-3 and seg-17 are counted together.
            throw SpibenchException.ofStep(
                    first.name().replaceFirst("-[0-9]+$", ""),
                    Message.of("The step {step} failed.", first.name()).then(first.message()));
        }
        if (result.stopped() || result.with(Verdict.PASS).isEmpty()) {
            throw new SpibenchException(
                    FailureCode.CANCELLED, Message.of("The test ended without a verdict. Seat the module again."));
        }
    }

    private static Optional<Message> namesOf(List<StepResult> steps) {
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        Message names = Message.join(
                ", ",
                steps.stream().limit(MOST_STEPS_NAMED).map(StepResult::name).toList());
        return Optional.of(
                steps.size() > MOST_STEPS_NAMED
                        ? Message.of("{names} and {count} more", names, steps.size() - MOST_STEPS_NAMED)
                        : names);
    }
}
