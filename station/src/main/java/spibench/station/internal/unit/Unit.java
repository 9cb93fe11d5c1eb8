package spibench.station.internal.unit;

/** What sits in a socket. Its methods throw when the bridge is lost. */
public interface Unit {
    /** A quick look at whether something still answers as it did. */
    boolean isInContact();

    /** Reads what tells this unit from others. It throws if the unit cannot be read. */
    default Arrival identify() {
        return Arrival.NOTHING;
    }

    /** Throws unless it is the recipe's model. */
    default void checkModel() {}

    /** Does the recipe's work. It throws if the unit is bad. */
    void process(UnitLog attempt);

    /** A quick look at whether it is still the unit that was identified, or that was worked on. */
    default boolean isSame() {
        return isInContact();
    }

    /** Whether another unit has clearly taken its place, though the socket was never seen empty. */
    default boolean isReplaced() {
        return false;
    }

    /** Whether {@link #isSame} alone rules out every unit that has not passed. */
    default boolean isDistinct() {
        return false;
    }

    /** For a unit that is not distinct: whether what is there now would pass unchanged. It may take long. */
    default boolean stillPasses() {
        return false;
    }
}
