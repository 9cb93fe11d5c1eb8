package spibench.station;

import java.time.Duration;
import java.util.Optional;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.internal.unit.Fixture;
import spibench.station.internal.unit.Switches;
import spibench.station.internal.unit.Unit;
import spibench.station.internal.unit.UnitLog;

/** Watches a socket for a unit to be seated steadily, and for it to be taken out. */
final class Seating {
    /** A chip on its way in touches some pins before others, so a fault must last longer to be believed. */
    private static final int FAULT_PATIENCE = 3;

    /** Nobody changes a unit in less. After a longer time without a look, anything may be in the socket. */
    private static final Duration QUICKEST_CHANGE = Duration.ofMillis(800);

    private static final int LOOKS_WHEN_ONCE = 8;

    private final Fixture fixture;
    private final Switches switches;
    private final Run run;
    private final SocketPanel panel;

    /** Something in the socket that cannot be worked on. Its attempt records why. */
    private final class Faulty implements Unit {
        private final SpibenchException fault;

        Faulty(SpibenchException fault) {
            this.fault = fault;
        }

        @Override
        public boolean isInContact() {
            return look().filter(Faulty.class::isInstance).isPresent();
        }

        @Override
        public void process(UnitLog attempt) {
            throw fault;
        }
    }

    Seating(Fixture fixture, Switches switches, Run run, SocketPanel panel) {
        this.switches = switches;
        this.fixture = fixture;
        this.run = run;
        this.panel = panel;
    }

    /** Empty if the line stops first, or if it runs once and the socket is empty. */
    Optional<Unit> awaitUnit() {
        for (long looks = 1; run.intake().isOpen(); looks++) {
            Optional<Unit> found = look();
            panel.waiting(found.isPresent());
            // What was read while the unit was on its way in is not believed.
            Optional<Unit> steady = found.filter(this::keepsContact)
                    .flatMap(first -> look().filter(again -> again.getClass() == first.getClass()));
            if (steady.isPresent()) {
                return steady;
            }
            if (run.isOnce() && found.isEmpty() && looks == 1) {
                break;
            }
            if (run.isOnce() && looks == LOOKS_WHEN_ONCE) {
                return Optional.of(faulty(new SpibenchException(
                        FailureCode.CONTACT_LOST,
                        Message.of("The unit's contact is not steady.").then("Seat the unit again."))));
            }
            run.awaitNextLook();
        }
        return Optional.empty();
    }

    Unit faulty(SpibenchException fault) {
        return new Faulty(fault);
    }

    /** Whether the unit that was identified or worked on is still there. */
    boolean holds(Unit unit) {
        return switches.mayBeSeated() && unit.isSame();
    }

    /**
     * Shows a pass for as long as each look confirms that it is the same unit, or it could be taken for the next one's.
     *
     * @return false if the line stops first
     */
    boolean showPass(Unit unit, Attempt.Outcome outcome) {
        long lastSeen = outcome.lastSeenNanos();
        while (holds(unit)) {
            if (!unit.isDistinct()
                    && System.nanoTime() - lastSeen
                            > QUICKEST_CHANGE
                                    .plus(run.settings().pollInterval())
                                    .toNanos()
                    && !run.isOnce()) {
                panel.hold(false);
                if (!unit.stillPasses()) {
                    break;
                }
            }
            lastSeen = System.nanoTime();
            panel.showVerdict(outcome);
            if (run.isOnce() || !run.awaitNextLook()) {
                return false;
            }
        }
        return true;
    }

    /** A bad unit may answer in any way, so only a clear change shows that it is gone. False if the line stops first. */
    boolean awaitRemovalOfBad(Unit unit) {
        boolean shorted = unit instanceof Faulty faulty && faulty.fault.failureCode() == FailureCode.SHORTED;
        while (!run.isOnce() && run.awaitNextLook()) {
            if (isInContact(unit) ? unit.isReplaced() : shorted || look().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private Optional<Unit> look() {
        panel.forgetWarnings();
        if (!switches.mayBeSeated()) {
            return Optional.empty();
        }
        try {
            Optional<Unit> found = fixture.look();
            if (found.isEmpty() && switches.hasSeatSwitch()) {
                return Optional.of(faulty(new SpibenchException(
                        FailureCode.NO_CHIP,
                        Message.of("The unit is seated but does not answer. Check that it is the right way round."))));
            }
            return found;
        } catch (SpibenchException failure) {
            if (failure.kind() != SpibenchException.Kind.CHIP) {
                throw failure;
            }
            return Optional.of(faulty(failure));
        }
    }

    private boolean isInContact(Unit unit) {
        return switches.mayBeSeated() && unit.isInContact();
    }

    private boolean keepsContact(Unit unit) {
        Duration settle = run.recipe().settle().multipliedBy(unit instanceof Faulty ? FAULT_PATIENCE : 1);
        long steadyAt = System.nanoTime() + settle.toNanos();
        while (System.nanoTime() - steadyAt < 0) {
            if (!run.awaitNextLook() || !isInContact(unit)) {
                return false;
            }
        }
        return true;
    }
}
