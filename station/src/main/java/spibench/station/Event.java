package spibench.station;

import org.jspecify.annotations.Nullable;
import spibench.core.Message;
import spibench.station.records.UnitRecord;

/** Something that happened at a station. Progress is no event: it is in the {@link Snapshot}. Later releases add more. */
public sealed interface Event {
    /**
     * The first event of a run.
     *
     * @param database its full path, or its URL without a password
     * @param nextSerial null unless the recipe has a counter or a list and the run issues serials
     * @param serialsLeft null as {@code nextSerial} is
     */
    record Started(
            String database,
            boolean newDatabase,
            @Nullable String nextSerial,
            @Nullable Long serialsLeft) implements Event {}

    /** A socket entered another state. */
    record SocketChanged(SocketView socket) implements Event {}

    /** An attempt ended. If it is a pass, its record is on the disk. */
    record UnitFinished(UnitRecord unit) implements Event {}

    /** Something that the operator should know, though the run goes on. */
    record Notice(Topic topic, Message message) implements Event {}

    /** What a {@link Notice} is about. */
    enum Topic {
        /** The database holds no attempts yet, so counters begin at their start. */
        NEW_DATABASE,
        /** An earlier release's database was brought up to date. */
        DATABASE_UPGRADED,
        /** An image file may not be what the recipe means. */
        RECIPE_WARNING,
        /** A bridge works, but something about it needs attention. */
        BRIDGE_WARNING,
        /** The database is away or locked, and the line waits for it. */
        PAUSED,
        RESUMED,
        /** A counter or a list is near its end. */
        FEW_LEFT,
        /** The records hold times that are later than this computer's clock. */
        CLOCK_BEHIND,
        /** A given serial was not accepted. */
        SERIAL_REFUSED,
        /** The command that gets each record failed, or is not run. */
        HANDOFF
    }
}
