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
import spibench.core.SpibenchException;
import spibench.devices.Monitor.Phase;
import spibench.devices.flash.WriteResult;
import spibench.station.recipe.Recipe;
import spibench.station.records.Ledger;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;
import spibench.station.serial.Serials;

/** One unit's way from its ticket to its record. */
final class Attempt {

    private final Run run;
    private final Reception.Ticket ticket;
    private final SocketPanel panel;
    private final long startedNanos = System.nanoTime();
    private final Set<String> notes = new LinkedHashSet<>();
    private Duration checkTime = Duration.ZERO;
    private Optional<String> serial;

    Attempt(Run run, Reception.Ticket ticket, SocketPanel panel) {
        this.run = run;
        this.ticket = ticket;
        this.panel = panel;
        this.serial = ticket.serial();
    }

    /** Works on the unit and stores the outcome. A pass that could not be stored comes back as interrupted. */
    UnitRecord make(Unit unit) {
        UnitRecord outcome;
        try {
            panel.begin(serial);
            if (ticket.refusal().isPresent()) {
                throw ticket.refusal().get();
            }
            unit.process(this);
            outcome = outcome(Result.PASS, null);
        } catch (SpibenchException failure) {
            boolean stationsFault = failure.kind() == SpibenchException.Kind.CANCELLED
                    || run.gate().failure().map(SpibenchException::code).equals(Optional.of(failure.code()));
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

            run.gate().halt(lost);
            return outcome(Result.INTERRUPTED, lost);
        }
    }

    boolean isNewUnit() {
        return ticket.kind() == Kind.NEW;
    }

    /** Runs and times checks that only read. */
    void check(Runnable checks) {
        long started = System.nanoTime();
        try {
            checks.run();
        } finally {
            checkTime = checkTime.plusNanos(System.nanoTime() - started);
            panel.restartPhases();
        }
    }

    /** The serial that the unit carries, or else a new one. */
    String serialFrom(Serials serials) {
        if (serial.isEmpty()) {
            ticket.foreign()
                    .filter(serials.series()::resembles)
                    .ifPresent(foreign -> meetForeign(foreign, serials.foreign()));
            try {
                serial = Optional.of(run.reception().issue(ticket, serials.series()));
            } catch (SpibenchException noSerial) {
                run.gate().halt(noSerial);
                throw noSerial;
            }
            panel.showSerial(serial.get());
        }
        return serial.get();
    }

    void wrote(WriteResult result) {
        panel.replacePhases(result.times());
        if (ticket.kind() == Kind.RECHECK && !result.plan().isEmpty()) {
            note("The chip no longer held what it had passed with, and was written again.");
        }
    }

    /** Adds a sentence to the record. */
    void note(String sentence) {
        notes.add(sentence);
    }

    private void meetForeign(String foreign, Serials.Foreign policy) {
        String finding = "The chip came with " + foreign + ", which this database did not issue to it.";
        if (policy == Serials.Foreign.REJECT) {
            throw new SpibenchException(
                    SpibenchException.Kind.CHECK_FAILED, "foreign-serial", finding + " Check --db, or erase the chip.");
        }
        note(finding);
    }

    private UnitRecord outcome(Result result, @Nullable SpibenchException failure) {
        List<String> detail = new ArrayList<>();
        if (failure != null) {
            detail.add(failure.getMessage().replace('\n', ' '));
        }
        detail.addAll(notes);
        // The driver's doubts about a chip add nothing once it is known to be the wrong one.
        if (failure == null || !failure.code().equals(LineAdvice.WRONG_CHIP)) {
            detail.addAll(panel.warnings());
        }
        Recipe recipe = run.recipe();
        Ledger.Place place = ticket.place();
        return new UnitRecord(
                ticket.id(),
                ticket.time(),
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
                ticket.kind(),
                result,
                failure == null ? null : failure.code(),
                String.join(" ", detail),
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
