package spibench.station.serial;

import spibench.core.Message;

/** Where a field's values come from. */
public sealed interface Source permits Series, SerialPattern, DateStamp, Checksum {
    /** Whether text found on a chip could have come from here. */
    default boolean resembles(String text) {
        return true;
    }

    /** What it gives, for someone who checks a recipe. */
    Message describe();
}
