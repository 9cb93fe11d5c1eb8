package spibench.station.internal.sql;

import java.sql.SQLException;
import spibench.core.Message;

/** A fault of the database that the station found itself, and can therefore put into the user's language. */
public final class SqlFailure extends SQLException {
    private final transient Message reason;

    public SqlFailure(Message reason) {
        super(reason.toString());
        this.reason = reason;
    }

    /** A clause that says what went wrong. A driver's own words are quoted up to their first line's end. */
    public static Message reasonOf(SQLException failure) {
        if (failure instanceof SqlFailure own) {
            return own.reason;
        }
        String line = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return Message.verbatim(line.replaceFirst("\\.$", ""));
    }
}
