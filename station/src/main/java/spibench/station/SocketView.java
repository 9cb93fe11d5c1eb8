package spibench.station;

import org.jspecify.annotations.Nullable;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;

/**
 * One socket at one moment.
 *
 * @param bridge its bridge's type; empty until that has been opened
 * @param phase of the work in hand; null if there is none or it has no phases
 * @param progress through that phase or a display's test, from 0 to 1
 * @param serial of the unit in the socket
 * @param cause a stable code for why the unit failed or the bridge is offline. It stays after a failed unit is taken
 *     out, since one that has lost its contact cannot be told from none.
 * @param message the cause in words, or what a display under test should show now
 */
public record SocketView(
        String socket,
        String bridge,
        State state,
        Monitor.@Nullable Phase phase,
        double progress,
        @Nullable String serial,
        @Nullable String cause,
        Message message,
        Totals totals) {
    /** The {@link #message} in English. */
    public String detail() {
        return message.toString();
    }

    /** What the operator needs to know. */
    public enum State {
        OPENING,
        /** The bridge cannot be opened or was lost. It is tried again and again. */
        OFFLINE,
        EMPTY,
        /** A unit is there, but not yet steadily. */
        SEATING,
        /** The unit waits for its serial to be scanned or given. */
        SCAN,
        BUSY,
        /** Too many units failed here in a row. It takes no more in this run. */
        DISABLED,
        PASS,
        /** The unit had passed before and is still good. It is not counted again. */
        RECHECKED,
        FAIL,
        INTERRUPTED;

        /** The verdict that an attempt shows. */
        public static State of(UnitRecord unit) {
            return switch (unit.result()) {
                case PASS -> unit.confirmsPass() ? RECHECKED : PASS;
                case FAIL -> FAIL;
                case INTERRUPTED -> INTERRUPTED;
            };
        }

        /** Whether the unit is finished, well or badly, and may be taken out. */
        public boolean isVerdict() {
            return compareTo(PASS) >= 0;
        }
    }
}
