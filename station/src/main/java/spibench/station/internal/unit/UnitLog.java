package spibench.station.internal.unit;

import spibench.core.Message;
import spibench.devices.flash.WriteResult;
import spibench.station.serial.Serials;

/** What the work on a unit needs from the attempt that records it. */
public interface UnitLog {
    boolean isNewUnit();

    /** Runs and times checks that only read. */
    void check(Runnable checks);

    /** The serial that the unit carries, or else a new one. */
    String serialFrom(Serials serials);

    void wrote(WriteResult result);

    /** Adds a sentence to the record. */
    void note(Message sentence);
}
