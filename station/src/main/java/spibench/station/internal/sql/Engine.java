package spibench.station.internal.sql;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;

/** One database, and all that differs between SQLite and PostgreSQL. Its {@code toString} never holds a password. */
public sealed interface Engine permits SqliteEngine, PostgresEngine {
    /** Shows other stations that a run is live. */
    interface RunLock extends AutoCloseable {
        /** Fails if what is committed now would not be found later. */
        default void check() throws SQLException {}

        @Override
        void close() throws SQLException;
    }

    /** A connection outside any transaction. Only a {@code writer} may create the database. */
    Connection connect(boolean writer) throws SQLException;

    /** The column type of a key that counts by itself. */
    String generatedKey();

    /** Starts a transaction that runs after every other station's, and is on the disk when it commits. */
    String beginWriting();

    /** The query that finds a table by name. */
    String findTable();

    /** Marks a run as live until the lock is closed or the process dies, however it dies. */
    RunLock lockRun(Connection connection, long run) throws SQLException;

    boolean isLive(Connection connection, long run) throws SQLException;

    /** What to check when the database cannot be reached. */
    Message advice();

    default boolean isStoredIn(Path other) {
        return false;
    }

    default SpibenchException unusable(SQLException failure) {
        return new SpibenchException(
                FailureCode.DATABASE_UNUSABLE,
                Message.of("Cannot use the database {database}: {reason}.", this, SqlFailure.reasonOf(failure))
                        .then(advice()));
    }

    default SpibenchException lost(SQLException failure) {
        return new SpibenchException(
                FailureCode.DATABASE_LOST,
                Message.of(
                                "The database {database} was lost: {reason}. No unit passes without a record.",
                                this,
                                SqlFailure.reasonOf(failure))
                        .then(advice())
                        .then("Then start the station again, and seat the unfinished units again."));
    }
}
