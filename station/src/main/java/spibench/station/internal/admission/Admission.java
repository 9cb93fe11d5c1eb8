package spibench.station.internal.admission;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.internal.ledger.Ledger;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.serial.SerialSeries;

/** Recognises units by their serials and opens their records, one at a time so that two sockets cannot claim one serial. */
public final class Admission {
    private final Intake intake;
    private final Ledger ledger;
    private final Map<String, Holder> seated = new ConcurrentHashMap<>();

    /**
     * A unit that was let in.
     *
     * @param serial the recorded serial that it carries and keeps
     * @param foreign text in its serial field that is no serial of its own
     * @param refusal why it must fail untouched
     */
    public record Admitted(
            long id,
            Instant time,
            Ledger.Place place,
            Kind kind,
            Optional<String> serial,
            Optional<String> foreign,
            Optional<SpibenchException> refusal) {}

    /** The socket whose unit has a serial, and whether it was given that serial there. */
    private record Holder(String socket, boolean issuedThere) {}

    public Admission(Intake intake, Ledger ledger) {
        this.intake = intake;
        this.ledger = ledger;
    }

    /** Empty if the line takes no more units. */
    public synchronized Optional<Admitted> admit(Ledger.Place place, Optional<String> carried) {
        Optional<Holder> holder = carried.map(seated::get);
        // A serial just issued to the unit in another socket came onto this one somewhere else.
        Optional<Ledger.Past> past =
                holder.filter(Holder::issuedThere).isPresent() ? Optional.empty() : carried.flatMap(ledger::pastOf);
        boolean twin = past.isPresent() && (holder.isPresent() || past.get().inWork());
        Optional<Ledger.Past> own = past.filter(known -> !twin);
        Kind kind = own.map(Ledger.Past::kind).orElse(Kind.NEW);
        if (!intake.admit(
                kind != Kind.RECHECK && own.filter(Ledger.Past::seenInThisRun).isEmpty())) {
            return Optional.empty();
        }
        Optional<String> kept = own.flatMap(known -> carried);
        Instant time = Instant.ofEpochMilli(System.currentTimeMillis());
        long id = ledger.begin(time, place, kind, kept.orElse(null));
        kept.ifPresent(serial -> seated.put(serial, new Holder(place.socket(), false)));
        return Optional.of(new Admitted(
                id,
                time,
                place,
                kind,
                kept,
                carried.filter(text -> past.isEmpty()),
                carried.filter(text -> twin).map(serial -> duplicate(serial, holder))));
    }

    public synchronized String issue(Admitted admitted, SerialSeries series) {
        String serial = ledger.reserve(admitted.id(), series);
        seated.put(serial, new Holder(admitted.place().socket(), true));
        return serial;
    }

    /** Says that a socket's unit may turn up elsewhere. It never waits for the database, or a pass would stay lit. */
    public void release(String socket) {
        seated.values().removeIf(holder -> holder.socket().equals(socket));
    }

    private static SpibenchException duplicate(String serial, Optional<Holder> holder) {
        Message finding = holder.map(other -> Message.of(
                        "The chip carries {serial}, and so does the one in socket {socket}.", serial, other.socket()))
                .orElseGet(() -> Message.of("The chip carries {serial}, and so does one at another station.", serial));
        return new SpibenchException(
                FailureCode.DUPLICATE_SERIAL, finding.then("One is a copy: set both aside, and erase the copy."));
    }
}
