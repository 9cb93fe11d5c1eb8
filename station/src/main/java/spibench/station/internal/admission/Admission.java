package spibench.station.internal.admission;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.internal.ledger.History;
import spibench.station.internal.ledger.Ledger;
import spibench.station.internal.unit.Arrival;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;
import spibench.station.serial.Field;
import spibench.station.serial.Serials;

/** Lets units in and opens their records, one at a time so that two sockets cannot claim one serial. */
public final class Admission {
    private final Intake intake;
    private final Ledger ledger;
    private final Recogniser recogniser;
    private final Optional<GivenSerials> given;
    private final Consumer<Message> serialRefused;
    private final Map<String, Recogniser.Holder> seated = new ConcurrentHashMap<>();

    /** What a socket does with its unit. */
    public sealed interface Decision {}

    /** Leave the unit alone, and ask again. */
    public enum Wait implements Decision {
        /** It is this unit's turn to be given a serial. */
        FOR_SERIAL,
        /** Other units come first, or the line takes no more. */
        FOR_TURN
    }

    /**
     * A unit that was let in.
     *
     * @param given the serial that it is to get, if that comes from outside
     * @param wasGood whether it is one of this run's good units already
     */
    public record Admitted(
            long id, Ledger.Start start, Recognition recognition, Optional<String> given, boolean wasGood)
            implements Decision {
        boolean mayBecomeGood() {
            return !wasGood
                    && start.kind() != Kind.RECHECK
                    && recognition.refusal().isEmpty();
        }

        /** How its outcome changes the run's number of good units. */
        public int changeInGood(UnitRecord outcome) {
            boolean isGood = outcome.result() == Result.PASS && (wasGood || outcome.kind() != Kind.RECHECK);
            return Boolean.compare(isGood, wasGood);
        }
    }

    /**
     * @param given present if the recipe's serials come from outside
     * @param serialRefused hears why a given serial was dropped
     */
    public Admission(
            Intake intake,
            Ledger ledger,
            Recogniser recogniser,
            Optional<GivenSerials> given,
            Consumer<Message> serialRefused) {
        this.intake = intake;
        this.ledger = ledger;
        this.recogniser = recogniser;
        this.given = given;
        this.serialRefused = serialRefused;
    }

    public synchronized Decision admit(Ledger.Place place, Arrival chip) {
        if (!intake.isOpen()) {
            return Wait.FOR_TURN;
        }
        Recognition unit = recogniser.recognise(chip, seated);
        if (unit.kind() != Kind.RECHECK && unit.refusal().isEmpty() && !wasGood(unit) && !intake.wantsAnother()) {
            return Wait.FOR_TURN;
        }
        if (given.isPresent()
                && chip.hasField()
                && unit.kind() == Kind.NEW
                && unit.refusal().isEmpty()) {
            return withNewSerial(place, chip, unit, given.get());
        }
        Optional<String> offered = given.flatMap(serials -> serials.offeredTo(place.socket()));
        if (offered.isPresent()
                && unit.refusal().isEmpty()
                && chip.hasField()
                && !unit.serial().or(chip::serial).equals(offered)) {
            unit = Recognition.refused(
                    unit.kind(),
                    FailureCode.WRONG_SERIAL,
                    Message.of(
                            "The serial {given} was given for this unit, but its chip does not carry that serial. Check the unit's label.",
                            offered.get()));
        }
        return begin(place, chip, unit, offered);
    }

    private Decision withNewSerial(Ledger.Place place, Arrival chip, Recognition unit, GivenSerials serials) {
        boolean isTurn = serials.ask(place.socket());
        Optional<String> offered = serials.offeredTo(place.socket());
        if (offered.isEmpty()) {
            if (serials.isExhausted()) {
                intake.close();
            }
            return isTurn ? Wait.FOR_SERIAL : Wait.FOR_TURN;
        }
        String serial = offered.get();
        Optional<History> earlier = recogniser.unusedAfterAll(serial);
        if (earlier.isEmpty() && ledger.lookups().isIssued(serial)) {
            serials.use(serial);
            if (serials.isExhausted()) {
                intake.halt(new SpibenchException(
                        SpibenchException.Kind.BAD_INPUT, FailureCode.DUPLICATE_SERIAL, Ledger.alreadyUsed(serial)));
            } else {
                serialRefused.accept(Ledger.alreadyUsed(serial));
            }
            return Wait.FOR_SERIAL;
        }
        return begin(place, chip, new Recognition(Kind.NEW, earlier, unit.note(), Optional.empty()), offered);
    }

    private Decision begin(Ledger.Place place, Arrival chip, Recognition unit, Optional<String> offered) {
        OffsetDateTime now = OffsetDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.MILLIS);
        Optional<String> carried = chip.serial().filter(serial -> !unit.serial().equals(Optional.of(serial)));
        Ledger.Start start = new Ledger.Start(now, place, unit.kind(), unit.serial(), chip.uid(), carried);
        Optional<Long> id = ledger.begin(
                start, unit.own().map(history -> history.last().id()).orElse(0L));
        if (id.isEmpty()) {
            return Wait.FOR_TURN;
        }
        Admitted admitted = new Admitted(id.get(), start, unit, offered, wasGood(unit));
        intake.take(
                unit.kind() != Kind.RECHECK
                        && unit.own()
                                .filter(history -> history.wasSeenIn(ledger.run()))
                                .isEmpty(),
                admitted.mayBecomeGood());
        unit.serial().ifPresent(serial -> seated.put(serial, new Recogniser.Holder(place.socket(), false)));
        given.ifPresent(serials -> {
            serials.leave(place.socket());
            offered.ifPresent(serials::use);
            if (serials.isExhausted()) {
                intake.close();
            }
        });
        return admitted;
    }

    /** A value for each of the unit's fields: those that it has had, or else new ones. */
    public synchronized Map<String, String> issue(Admitted admitted, Serials serials) {
        Map<String, String> values =
                ledger.issue(admitted.id(), serials, admitted.recognition().values(), admitted.given());
        seated.putIfAbsent(
                Objects.requireNonNull(values.get(Field.SERIAL)),
                new Recogniser.Holder(admitted.start().place().socket(), true));
        return values;
    }

    /** Counts an outcome towards the run's goal. */
    public void finish(Admitted admitted, UnitRecord outcome) {
        intake.finish(admitted.mayBecomeGood(), admitted.changeInGood(outcome));
    }

    /** Says that a socket's unit may turn up elsewhere. It never waits for the database, or a pass would stay lit. */
    public void release(String socket) {
        seated.values().removeIf(holder -> holder.socket().equals(socket));
        given.ifPresent(serials -> serials.leave(socket));
    }

    private boolean wasGood(Recognition unit) {
        return unit.own().filter(history -> history.isGoodIn(ledger.run())).isPresent();
    }
}
