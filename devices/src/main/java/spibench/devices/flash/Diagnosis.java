package spibench.devices.flash;

import java.time.Duration;
import spibench.core.Frequency;
import spibench.devices.flash.ChipException.Reason;

/** The words for each kind of bad contact. */
final class Diagnosis {
    private Diagnosis() {}

    static ChipException empty() {
        return new ChipException(
                Reason.NO_CHIP,
                "No chip answers: every read gives FF, as from an empty socket. "
                        + "Check that the chip is seated the right way round and has power, and that HOLD# is high.");
    }

    static ChipException shorted() {
        return new ChipException(
                Reason.SHORTED,
                "No chip answers: every read gives 00. "
                        + "MISO is shorted or held low, or the chip has no power. Check the wiring with 'spibench wiring'.");
    }

    static ChipException lost() {
        return new ChipException(
                Reason.CONTACT_LOST,
                "Contact with the chip was lost. Seat the chip or its clip again, and repeat the command.");
    }

    static ChipException unstable(Frequency clock, boolean clockWasGiven) {
        return new ChipException(
                Reason.UNSTABLE,
                "The link is unstable: reads of the same bytes differ at " + clock + ". "
                        + (clockWasGiven ? "Lower --clock or leave it out, or shorten" : "Shorten")
                        + " the wires, and check the contacts, the ground and the supply.");
    }

    static ChipException staysBusy(String doing, Duration waited) {
        return new ChipException(
                Reason.STAYS_BUSY,
                "The chip is still busy " + waited.toMillis() + " ms after " + doing
                        + ". A Chip Erase that was cut short can take minutes, so try again. Otherwise check its supply, switch it off and on, or replace it.");
    }
}
