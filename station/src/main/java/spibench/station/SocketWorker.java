package spibench.station;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import spibench.bridge.Bridge;
import spibench.bridge.Wiring;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.internal.admission.Admission;
import spibench.station.internal.ledger.Ledger;
import spibench.station.internal.unit.Arrival;
import spibench.station.internal.unit.Fixture;
import spibench.station.internal.unit.Switches;
import spibench.station.internal.unit.Unit;
import spibench.station.recipe.SparePins;
import spibench.station.records.UnitRecord.Result;

/** One socket's thread: open the bridge, then wait for a unit, make it and wait for its removal, again and again. */
final class SocketWorker implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(SocketWorker.class);
    private static final int LOOKS_BETWEEN_OPENINGS = 6;

    private final LineSocket socket;
    private final Run run;
    private final SocketPanel panel;
    private volatile @Nullable SpibenchException bridgeFailure;
    private final Set<Message> bridgeWarnings = new HashSet<>();
    private int failuresInRow;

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
            Fixture fixture = run.fixtures().on(bridge, SparePins.ofUnit(wiring), switches, fixtureSettings());
            Seating seating = new Seating(fixture, switches, run, panel);

            panel.online(bridge, lamps);
            Stream.concat(bridge.warnings().stream(), bridge.id().locationWarning().stream())
                    .filter(bridgeWarnings::add)
                    .forEach(warning -> run.notices()
                            .announce(
                                    Event.Topic.BRIDGE_WARNING,
                                    Message.of("Socket {socket}: {warning}", view().socket(), warning)));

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
        while (!hasFailedTooOften()) {
            if (seating.awaitUnit().filter(unit -> serve(unit, seating)).isEmpty()) {
                return;
            }
            run.admission().release(view().socket());
            if (!hasFailedTooOften()) {
                panel.waiting(false);
            }
            if (run.isOnce()) {
                return;
            }
        }
        panel.disable(failuresInRow);
        run.intake().awaitClosing(); // with the bridge open, so that the fail lamp stays lit
    }

    /** Sees one unit through. False if the run is over for this socket. */
    private boolean serve(Unit seated, Seating seating) {
        Unit unit = seated;
        Arrival arrival = Arrival.NOTHING;
        try {
            arrival = unit.identify();
        } catch (SpibenchException unreadable) {
            if (unreadable.kind() != SpibenchException.Kind.CHIP) {
                throw unreadable;
            }
            unit = seating.faulty(unreadable);
        }
        while (true) {
            Shift shift = Objects.requireNonNull(run.shift().get());
            Admission.Decision decision = run.admission()
                    .admit(new Ledger.Place(view().socket(), view().bridge(), shift.operator(), shift.lot()), arrival);
            if (decision instanceof Admission.Admitted admitted) {
                return make(unit, admitted, seating);
            }
            panel.hold(decision == Admission.Wait.FOR_SERIAL);
            if (!run.awaitNextLook() || !seating.holds(unit)) {
                return run.intake().isOpen();
            }
        }
    }

    private boolean make(Unit unit, Admission.Admitted admitted, Seating seating) {
        run.notices().checkClock(admitted.start().time().toInstant());
        Attempt.Outcome outcome = new Attempt(run, admitted, panel).make(unit);
        panel.finish(outcome);
        if (outcome.unit().result() == Result.PASS) {
            failuresInRow = 0;
            return seating.showPass(unit, outcome);
        }
        failuresInRow += outcome.unit().result() == Result.FAIL ? 1 : 0;
        panel.showVerdict(outcome);
        return hasFailedTooOften() || seating.awaitRemovalOfBad(unit);
    }

    private boolean hasFailedTooOften() {
        int limit = run.recipe().rules().stopAfterFailures();
        return limit > 0 && failuresInRow >= limit && run.intake().isOpen() && !run.isOnce();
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
