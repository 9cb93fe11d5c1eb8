package spibench.station;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import spibench.bridge.Bridge;
import spibench.bridge.Wiring;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.flash.ChipException;
import spibench.station.internal.admission.Admission;
import spibench.station.internal.ledger.Ledger;
import spibench.station.internal.unit.Fixture;
import spibench.station.internal.unit.Switches;
import spibench.station.internal.unit.Unit;
import spibench.station.recipe.SparePins;
import spibench.station.records.UnitRecord;

/** One socket's thread: open the bridge, then wait for a unit, make it and wait for its removal, again and again. */
final class SocketWorker implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(SocketWorker.class);
    private static final int LOOKS_BETWEEN_OPENINGS = 6;

    private final LineSocket socket;
    private final Run run;
    private final SocketPanel panel;
    private volatile @Nullable SpibenchException bridgeFailure;

    SocketWorker(LineSocket socket, Run run) {
        this.socket = socket;
        this.run = run;
        this.panel = new SocketPanel(socket, run);
    }

    SocketView view() {
        return panel.view();
    }

    /** Why its bridge has never been open; empty if it has, and during the first try. */
    Optional<SpibenchException> whyNeverOpen() {
        return Optional.ofNullable(bridgeFailure)
                .filter(failure -> view().bridge().isEmpty());
    }

    @Override
    public void run() {
        try {
            do {
                serveUntilLost();
            } while (!run.isOnce()
                    && run.intake().staysOpenFor(run.settings().pollInterval().multipliedBy(LOOKS_BETWEEN_OPENINGS)));
        } catch (SpibenchException failure) {
            run.intake().halt(failure);
        } catch (RuntimeException | Error bug) {
            LOG.debug("Internal error in socket {}", view().socket(), bug);
            run.intake()
                    .halt(new SpibenchException(
                                    FailureCode.INTERNAL,
                                    Message.of("Internal error in socket {socket} ({error}).", view().socket(), bug)
                                            .then("Please report it, with the log."))
                            .causedBy(bug));
        }
    }

    private void serveUntilLost() {
        try (Bridge bridge = socket.open()) {
            Wiring wiring =
                    run.recipe().wiring(bridge.id().type(), run.settings().wiring());
            Lamps lamps = new Lamps(SparePins.open(bridge, SparePins.LAMPS, wiring));
            Switches switches = new Switches(SparePins.open(bridge, SparePins.SWITCHES, wiring));
            Fixture fixture = Fixture.on(
                    bridge, SparePins.ofUnit(wiring), switches, run.recipe().job(), fixtureSettings());
            Seating seating = new Seating(fixture, switches, run, panel);

            panel.online(bridge, lamps);

            try {
                serve(seating);
            } finally {
                if (!run.isOnce()) {
                    lamps.switchOff(); // nobody watches the socket any more
                }
            }
        } catch (SpibenchException failure) {
            if (failure.kind() == SpibenchException.Kind.CANCELLED) {
                return;
            }
            if (failure.kind() != SpibenchException.Kind.BRIDGE) {
                throw failure;
            }
            bridgeFailure = failure;
            run.admission().release(view().socket());
            panel.offline(failure);
        }
    }

    private void serve(Seating seating) {
        for (Optional<Unit> next = seating.awaitUnit(); next.isPresent(); next = seating.awaitUnit()) {
            Optional<UnitRecord> made = make(next.get(), seating);
            if (made.isEmpty() || run.isOnce() || !seating.awaitRemoval(next.get(), made.get())) {
                return;
            }
            run.admission().release(view().socket());
            panel.waiting(false);
        }
    }

    /** Empty if the line takes no more units. */
    private Optional<UnitRecord> make(Unit seated, Seating seating) {
        Unit unit = seated;
        Optional<String> carried = Optional.empty();
        try {
            carried = unit.carriedSerial();
        } catch (ChipException unreadable) {
            unit = seating.faulty(unreadable);
        }
        Shift shift = run.shift().get();
        Ledger.Place place = new Ledger.Place(view().socket(), view().bridge(), shift.operator(), shift.lot());
        Optional<Admission.Admitted> admitted = run.admission().admit(place, carried);
        if (admitted.isEmpty()) {
            return Optional.empty();
        }
        Attempt attempt = new Attempt(run, admitted.get(), panel);
        UnitRecord outcome = attempt.make(unit);
        panel.finish(outcome, attempt.message());
        return Optional.of(outcome);
    }

    private Fixture.Settings fixtureSettings() {
        StationSettings settings = run.settings();
        return new Fixture.Settings(
                settings.clock().or(run.recipe()::clock),
                settings.recoveryFolder(),
                run.isOnce(),
                settings.judges()
                        .map(judges -> question -> judges.apply(view().socket()).judge(question)),
                panel::showStep,
                panel);
    }
}
