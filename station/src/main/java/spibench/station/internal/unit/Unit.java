package spibench.station.internal.unit;

import java.util.Optional;

/** What sits in a socket. Its methods throw when the bridge is lost. */
public interface Unit {
    /** A quick look at whether it is still there as it was found. */
    boolean isInContact();

    /** The text in its serial field, if there is any. */
    default Optional<String> carriedSerial() {
        return Optional.empty();
    }

    /** Does the recipe's work. It throws if the unit is bad. */
    void process(UnitLog attempt);
}
