package spibench.station;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.Monitor.Phase;
import spibench.devices.flash.WriteResult;
import spibench.station.internal.admission.Admission;
import spibench.station.internal.ledger.Ledger;
import spibench.station.internal.unit.Unit;
import spibench.station.internal.unit.UnitLog;
import spibench.station.recipe.Recipe;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;
import spibench.station.serial.Serials;

/** One unit's way from its admission to its record. */
final class Attempt implements UnitLog {

    private final Run run;
    private final Admission.Admitted admitted;
    private final SocketPanel panel;
    private final long startedNanos = System.nanoTime();
    private final Set<Message> notes = new LinkedHashSet<>();
    private Duration checkTime = Duration.ZERO;
    private Optional<String> serial;
    private Message message = Message.EMPTY;

    Attempt(Run run, Admission.Admitted admitted, SocketPanel panel) {
        this.run = run;
        this.admitted = admitted;
        this.panel = panel;
        this.serial = admitted.serial();
    }

    /** Works on the unit and stores the outcome. A pass that could not be stored comes back as interrupted. */
    UnitRecord make(Unit unit) {
        UnitRecord outcome;
        try {
            panel.begin(serial);
            if (admitted.refusal().isPresent()) {
                throw admitted.refusal().get();
            }
            unit.process(this);
            outcome = outcome(Result.PASS, null);
        } catch (SpibenchException failure) {
            boolean stationsFault = failure.kind() == SpibenchException.Kind.CANCELLED
                    || run.intake()
                            .failure()
                            .map(SpibenchException::failureCode)
                            .equals(Optional.of(failure.failureCode()));
            outcome = outcome(stationsFault ? Result.INTERRUPTED : Result.FAIL, failure);
        }
        try {
            run.ledger()
                    .finish(
                            outcome.id(),
                            outcome.result(),
                            outcome.cause(),
                            outcome.detail(),
                            Objects.requireNonNull(outcome.durations()));
            return outcome;
        } catch (SpibenchException lost) {

            run.intake().halt(lost);
            return outcome(Result.INTERRUPTED, lost);
        }
    }

    /** The outcome's detail, for the operator. */
    Message message() {
        return message;
    }

    @Override
    public boolean isNewUnit() {
        return admitted.kind() == Kind.NEW;
    }

    @Override
    public void check(Runnable checks) {
        long started = System.nanoTime();
        try {
            checks.run();
        } finally {
            checkTime = checkTime.plusNanos(System.nanoTime() - started);
            panel.restartPhases();
        }
    }

    @Override
    public String serialFrom(Serials serials) {
        if (serial.isEmpty()) {
            admitted.foreign()
                    .filter(serials.series()::resembles)
                    .ifPresent(foreign -> meetForeign(foreign, serials.foreign()));
            try {
                serial = Optional.of(run.admission().issue(admitted, serials.series()));
            } catch (SpibenchException noSerial) {
                run.intake().halt(noSerial);
                throw noSerial;
            }
            panel.showSerial(serial.get());
        }
        return serial.get();
    }

    @Override
    public void wrote(WriteResult result) {
        panel.replacePhases(result.times());
        if (admitted.kind() == Kind.RECHECK && !result.plan().isEmpty()) {
            note(Message.of("The chip no longer held what it had passed with, and was written again."));
        }
    }

    @Override
    public void note(Message sentence) {
        notes.add(sentence);
    }

    private void meetForeign(String foreign, Serials.Foreign policy) {
        Message finding = Message.of("The chip came with {serial}, which this database did not issue to it.", foreign);
        if (policy == Serials.Foreign.REJECT) {
            throw new SpibenchException(
                    FailureCode.FOREIGN_SERIAL, finding.then("Check the database, or erase the chip."));
        }
        note(finding);
    }

    private UnitRecord outcome(Result result, @Nullable SpibenchException failure) {
        List<Message> detail = new ArrayList<>();
        if (failure != null) {
            detail.add(failure.message());
        }
        detail.addAll(notes);
        // The driver's warnings about a chip add nothing once it is known to be the wrong one.
        if (failure == null || failure.failureCode() != FailureCode.WRONG_CHIP) {
            detail.addAll(panel.warnings());
        }
        message = detail.stream().reduce(Message.EMPTY, Message::then);
        Recipe recipe = run.recipe();
        Ledger.Place place = admitted.place();
        return new UnitRecord(
                admitted.id(),
                admitted.time(),
                run.settings().name(),
                place.socket(),
                place.bridge(),
                place.operator(),
                place.lot(),
                recipe.name(),
                recipe.digest(),
                recipe.job().part(),
                recipe.job().imageDigests(),
                serial.orElse(null),
                admitted.kind(),
                result,
                failure == null ? null : failure.code(),
                message.toString().replace('\n', ' '),
                durations());
    }

    private UnitRecord.Durations durations() {
        Map<Phase, Duration> phases = panel.phaseTimes();
        Function<Phase, Duration> timeOf = phase -> whole(phases.getOrDefault(phase, Duration.ZERO));
        return new UnitRecord.Durations(
                whole(Duration.ofNanos(System.nanoTime() - startedNanos)),
                whole(checkTime),
                timeOf.apply(Phase.COMPARE),
                timeOf.apply(Phase.ERASE),
                timeOf.apply(Phase.PROGRAM),
                timeOf.apply(Phase.VERIFY));
    }

    private static Duration whole(Duration time) {
        return Duration.ofMillis(time.toMillis());
    }
}
