package spibench.devices.flash.internal.link;

import java.time.Duration;
import spibench.core.FailureCode;
import spibench.core.Frequency;
import spibench.core.Message;
import spibench.core.SpibenchException;

/** Makes the driver's failures. The public package supplies their class, so that this one does not depend on it. */
@FunctionalInterface
public interface Failures {
    SpibenchException of(FailureCode code, Message message);

    default SpibenchException noChip() {
        return of(
                FailureCode.NO_CHIP,
                Message.of("No chip answers: every read gives FF, as from an empty socket.")
                        .then(
                                "Check that the chip is seated the right way round and has power, and that HOLD# is high."));
    }

    default SpibenchException shorted() {
        return of(
                FailureCode.SHORTED,
                Message.of(
                                "No chip answers: every read gives 00. MISO is shorted or held low, or the chip has no power.")
                        .then("Check the chip's wiring."));
    }

    default SpibenchException contactLost() {
        return of(
                FailureCode.CONTACT_LOST,
                Message.of("Contact with the chip was lost.")
                        .then("Seat the chip or its clip again, and repeat the job."));
    }

    default SpibenchException unstable(Frequency clock, boolean clockWasGiven) {
        Message finding = Message.of("The link is unstable: reads of the same bytes differ at {clock}.", clock);
        return of(
                FailureCode.UNSTABLE,
                (clockWasGiven ? finding.then("Set a lower clock, or let spibench choose it.") : finding)
                        .then("Shorten the wires, and check the contacts, the ground and the supply."));
    }

    default SpibenchException staysBusy(Message after, Duration waited) {
        return of(
                FailureCode.STAYS_BUSY,
                Message.of("The chip is still busy {milliseconds} ms after {step}.", waited.toMillis(), after)
                        .then(
                                "A Chip Erase that was cut short can take minutes, so try again. Otherwise check its supply, switch it off and on, or replace it."));
    }

    default SpibenchException interrupted(Message finding) {
        return of(FailureCode.CANCELLED, finding.then("Repeat the job to finish it."));
    }
}
