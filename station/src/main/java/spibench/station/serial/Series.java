package spibench.station.serial;

import java.util.OptionalLong;
import spibench.core.Message;

/** Values in their order. Which of them are still free is known only to the database. */
public sealed interface Series extends Source permits Counter, SerialList {
    /** Names its counter in the database. Series with the same name share their progress. */
    String name();

    /** The position of the first value. */
    long start();

    /** Where the recipe ends its range, if it does. */
    default OptionalLong end() {
        return OptionalLong.empty();
    }

    /** The distance from one position to the next. */
    long step();

    /** The last position that may have a value. */
    long last();

    /** The value at a position from {@link #start} to {@link #last}. */
    String at(long position);

    /** Why no value is left at this position, and what to do about it. */
    Message whyEnded(long position);

    /** How many values there are from this position on. */
    default long countFrom(long position) {
        return position > last() || position < 0 ? 0 : (last() - position) / step() + 1;
    }

    /** The first of its positions that is not below this one. */
    default long positionFrom(long position) {
        return position <= start() ? start() : position + Math.floorMod(start() - position, step());
    }
}
