package spibench.station.internal.sql;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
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

    /** What a connection is for. */
    enum Access {
        READ,
        WRITE,
        /** As {@code WRITE}, and a file that is missing is made. */
        CREATE
    }

    /** A connection outside any transaction. */
    Connection connect(Access access) throws SQLException;

    /** The column type of a key that counts by itself. */
    String generatedKey();

    /** Starts a transaction that runs after every other station's, and is on the disk when it commits. */
    String beginWriting();

    /** Whether the station's tables exist. If they do, the connection's statements reach them from now on. */
    boolean findTables(Connection connection, boolean writer) throws SQLException;

    /** How long to try again after this failure, at most; zero if waiting will not cure it. */
    Duration patienceFor(SQLException failure, Duration longest);

    /** Whether both name the same records. */
    boolean isSameAs(Engine other);

    /** With this password, unless it has one or needs none. */
    default Engine withPassword(String password) {
        return this;
    }

    /**
     * Marks a run as live until the lock is closed or the process dies, however it dies. From now on the connection waits
     * only briefly for other locks.
     */
    RunLock lockRun(Connection connection, long run) throws SQLException;

    boolean isLive(Connection connection, long run) throws SQLException;

    /** What to check when the database cannot be reached. */
    Message advice();

    /** Whether it is a file that does not exist. */
    default boolean isMissing() {
        return false;
    }

    default boolean isStoredIn(Path other) {
        return false;
    }

    default SpibenchException unusable(SQLException failure) {
        return new SpibenchException(
                FailureCode.DATABASE_UNUSABLE,
                Message.of("Cannot use the database {database}: {reason}.", this, SqlFailure.reasonOf(failure))
                        .then(advice()));
    }

    default SpibenchException notInitialised() {
        return new SpibenchException(
                FailureCode.DATABASE_UNUSABLE,
                Message.of(
                                "The recipe's database {database} does not exist, or holds no records. A new one would issue old serials again, so check the path first.",
                                this)
                        .then("For a new line, initialise the database."));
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
