package spibench.station.serial;

import java.util.Optional;
import spibench.core.Message;

/** Serial numbers in their order. Which of them are still free is known only to the database. */
public interface SerialSeries {
    /** Names its counter in the database. Series with the same name share their progress. */
    String name();

    /** The position before which no serial is taken. */
    long start();

    /** The serial at a position; empty once the series has run out or has outgrown its field. */
    Optional<String> at(long position);

    /** Why {@link #at} is empty at this position, and what to do about it. */
    Message whyEnded(long position);

    /** Whether text found on a chip could be a serial of this kind. */
    boolean resembles(String text);
}
