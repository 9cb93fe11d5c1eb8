package spibench.station;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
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
import spibench.devices.flash.UnfinishedWriteException;
import spibench.devices.flash.WriteResult;
import spibench.station.internal.admission.Admission;
import spibench.station.internal.ledger.History;
import spibench.station.internal.ledger.Ledger;
import spibench.station.internal.unit.Unit;
import spibench.station.internal.unit.UnitLog;
import spibench.station.recipe.Recipe;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;
import spibench.station.serial.Field;
import spibench.station.serial.Serials;

/** One unit's way from its admission to its record. */
final class Attempt implements UnitLog {
    /** These say nothing about the unit, and end the run. */
    private static final Set<FailureCode> STATION_FAULTS =
            EnumSet.of(FailureCode.SERIALS_EXHAUSTED, FailureCode.DATABASE_LOST);

    private final Run run;
    private final Admission.Admitted admitted;
    private final SocketPanel panel;
    private final long startedNanos = System.nanoTime();
    private final Set<Message> notes = new LinkedHashSet<>();
    private final Map<Phase, Duration> writeTimes = new EnumMap<>(Phase.class);
    private Duration checkTime = Duration.ZERO;
    private Kind kind;
    private Optional<String> serial;
    private Map<String, String> fields = Map.of();
    private boolean unmarked;
    private Optional<Path> recoveryFile = Optional.empty();

    /**
     * How an attempt ended.
     *
     * @param message the record's detail, for the operator
     * @param lastSeenNanos when the unit was last known to be in the socket
     */
    record Outcome(UnitRecord unit, Message message, int changeInGood, long lastSeenNanos) {}

    Attempt(Run run, Admission.Admitted admitted, SocketPanel panel) {
        this.run = run;
        this.admitted = admitted;
        this.panel = panel;
        this.kind = admitted.start().kind();
        this.serial = admitted.start().serial();
        // A chip that is known without its serial must stay known if this attempt fails too.
        this.unmarked = kind != Kind.INSPECTION
                && admitted.recognition()
                        .own()
                        .filter(history -> history.lastMade().unmarked())
                        .isPresent();
    }

    /** Works on the unit and stores the outcome. A pass that could not be stored comes back as interrupted. */
    Outcome make(Unit unit) {
        Outcome outcome = work(unit);
        try {
            run.ledger().finish(outcome.unit(), unmarked && outcome.unit().result() != Result.PASS, recoveryFile);
        } catch (SpibenchException lost) {
            run.intake().halt(lost);
            outcome = outcome(Result.INTERRUPTED, lost);
        }
        run.admission().finish(admitted, outcome.unit());
        return outcome;
    }

    private Outcome work(Unit unit) {
        try {
            panel.begin(serial);
            check(unit::checkModel);
            admitted.recognition().note().ifPresent(this::note);
            admitted.recognition().refusal().ifPresent(refusal -> {
                throw refusal;
            });
            unit.process(this);
            return outcome(Result.PASS, null);
        } catch (SpibenchException failure) {
            if (failure instanceof UnfinishedWriteException unfinished) {
                recoveryFile = Optional.of(unfinished.recoveryFile());
            }
            boolean stationsFault = STATION_FAULTS.contains(failure.failureCode());
            if (stationsFault) {
                run.intake().halt(failure);
            }
            admitted.given()
                    .filter(given ->
                            serial.isEmpty() && admitted.recognition().refusal().isEmpty())
                    .ifPresent(given -> note(Message.of("The given serial {serial} was not used.", given)));
            return outcome(
                    stationsFault || failure.kind() == SpibenchException.Kind.CANCELLED
                            ? Result.INTERRUPTED
                            : Result.FAIL,
                    failure);
        }
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public Map<String, String> knownValues() {
        return admitted.recognition().values();
    }

    @Override
    public List<String> recoveryFiles() {
        return admitted.recognition().own().map(History::recoveryFiles).orElse(List.of());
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
    public boolean mayResume() {
        // Whatever happens next, the chip is again one that holds a part of the recipe.
        boolean resumes = run.ledger().claimUnfinishedWrite(admitted.id());
        unmarked |= resumes;
        return resumes;
    }

    @Override
    public Map<String, String> issue(Serials serials) {
        Map<String, String> values = run.admission().issue(admitted, serials);
        unmarked |= serial.isEmpty();
        serial = Optional.ofNullable(values.get(Field.SERIAL));
        found(values);
        run.notices().checkStocks(run.ledger().lookups().stocks(serials), serials.warnBelow());
        return values;
    }

    @Override
    public void found(Map<String, String> values) {
        Map<String, String> others = new LinkedHashMap<>(values);
        panel.showSerial(Objects.requireNonNull(others.remove(Field.SERIAL)));
        fields = Collections.unmodifiableMap(others);
    }

    @Override
    public void marked(boolean isMarked) {
        if (isMarked && unmarked && run.given().isPresent()) {
            run.ledger().confirmSerial(admitted.id());
        }
        unmarked = !isMarked;
    }

    @Override
    public void wrote(WriteResult result) {
        result.times().forEach((phase, time) -> writeTimes.merge(phase, time, Duration::plus));
        panel.replacePhases(writeTimes);
        if (kind != Kind.RECHECK || result.plan().isEmpty()) {
            return;
        }
        if (admitted.recognition()
                .own()
                .flatMap(History::lastPass)
                .flatMap(History.Entry::contents)
                .isEmpty()) {
            kind = Kind.REWORK; // its record is of the first release, and does not say where the images went
        } else {
            note(Message.of("The chip no longer held what it had passed with, and was written again."));
        }
    }

    @Override
    public void note(Message sentence) {
        notes.add(sentence);
    }

    private Outcome outcome(Result result, @Nullable SpibenchException failure) {
        List<Message> detail = new ArrayList<>();
        if (failure != null) {
            detail.add(failure.message());
        }
        detail.addAll(notes);
        // The driver's warnings about a chip add nothing once it is known to be the wrong one.
        if (failure == null || failure.failureCode() != FailureCode.WRONG_CHIP) {
            detail.addAll(panel.warnings());
        }
        Message message = detail.stream().reduce(Message.EMPTY, Message::then);
        Recipe recipe = run.recipe();
        Ledger.Start start = admitted.start();
        Ledger.Place place = start.place();
        UnitRecord unit = new UnitRecord(
                admitted.id(),
                start.time().toInstant(),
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
                kind,
                result,
                failure == null ? null : failure.code(),
                message.toString().replace('\n', ' '),
                durations(),
                UnitRecord.spell(start.time()),
                recipe.checksum(),
                start.uid().orElse(null),
                start.carried().orElse(null),
                fields);
        return new Outcome(unit, message, admitted.changeInGood(unit), System.nanoTime());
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
