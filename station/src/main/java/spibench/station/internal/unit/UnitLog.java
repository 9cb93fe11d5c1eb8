package spibench.station.internal.unit;

import java.util.List;
import java.util.Map;
import spibench.core.Message;
import spibench.devices.flash.WriteResult;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.serial.Serials;

/** What the work on a unit needs from the attempt that records it. */
public interface UnitLog {
    Kind kind();

    /** The recorded values of the unit's fields, by name. */
    Map<String, String> knownValues();

    /** The recovery files of the unit's failed writes. They may be on another computer, or have been restored by hand. */
    List<String> recoveryFiles();

    /** Runs and times checks that only read. */
    void check(Runnable checks);

    /** Whether a chip that holds a part of the images may be one whose write was cut short. */
    boolean mayResume();

    /** A value for every field: those that the unit has had, or else new ones. They are recorded when this returns. */
    Map<String, String> issue(Serials serials);

    /** Says which values an inspection found. */
    void found(Map<String, String> values);

    /** Says whether the chip would be known by its serial if the work ended now. */
    void marked(boolean isMarked);

    void wrote(WriteResult result);

    /** Adds a sentence to the record. */
    void note(Message sentence);
}
