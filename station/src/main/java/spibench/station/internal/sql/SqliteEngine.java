package spibench.station.internal.sql;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;
import spibench.core.InputException;
import spibench.core.Message;

/** Records in a file, which the stations of one computer may share. */
public final class SqliteEngine implements Engine {
    private static final int LOCK_WAIT_MILLIS = 15_000;
    private static final int OPENING_TRIES = 50;

    private final Path file;

    public SqliteEngine(Path file) {
        this.file = file;
    }

    @Override
    public boolean isStoredIn(Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException missing) {
            return false;
        }
    }

    @Override
    public Connection connect(boolean writer) throws SQLException {
        if (!writer && !Files.exists(file)) {
            throw new InputException(Message.of("There are no records at {file}.", file)
                    .then("Name the database that the station was run with."));
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(LOCK_WAIT_MILLIS);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        if (!writer) {
            config.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        return config.createConnection(urlOf(file));
    }

    @Override
    public String generatedKey() {
        return "INTEGER PRIMARY KEY";
    }

    @Override
    public String beginWriting() {
        return "BEGIN IMMEDIATE";
    }

    @Override
    public String findTable() {
        return "SELECT 1 FROM sqlite_master WHERE name = ?";
    }

    /**
     * A live run holds the lock of an empty database beside the records. Java's own file locks would not do: on POSIX
     * systems a report that looked at one from the same process would release it.
     */
    @Override
    public RunLock lockRun(Connection connection, long run) throws SQLException {
        useWriteAheadLog(connection);
        Object identity = identity();
        Path lockFile = lockFile(run);
        // Within a transaction, so that no station sweeps away a file that another has made but not yet locked.
        Sql.update(connection, beginWriting());
        sweepLockFiles(connection);
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        Connection lock = config.createConnection(urlOf(lockFile));
        Sql.update(lock, "BEGIN EXCLUSIVE");
        Sql.update(connection, "COMMIT");
        return new RunLock() {
            @Override
            public void check() throws SQLException {
                if (!identity.equals(identity())) {
                    throw new SqlFailure(Message.of("its file was replaced"));
                }
            }

            @Override
            public void close() throws SQLException {
                lock.close();
                lockFile.toFile().delete();
            }
        };
    }

    @Override
    public boolean isLive(Connection connection, long run) throws SQLException {
        Path lockFile = lockFile(run);
        if (!Files.exists(lockFile)) {
            return false;
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        config.setBusyTimeout(0);
        try (Connection probe = config.createConnection(urlOf(lockFile))) {
            Sql.number(probe, "PRAGMA schema_version");
        } catch (SQLException failure) {
            return isBusy(failure);
        }
        return false;
    }

    @Override
    public Message advice() {
        return Message.of("Check the path, the disk and who may write there.");
    }

    @Override
    public String toString() {
        return file.toString();
    }

    /** Removes the lock files of stations that were killed. One with contents is not a station's. */
    private void sweepLockFiles(Connection connection) throws SQLException {
        for (long run : Sql.numbers(connection, "SELECT id FROM runs")) {
            File left = lockFile(run).toFile();
            if (left.isFile() && left.length() == 0 && !isLive(connection, run)) {
                left.delete();
            }
        }
    }

    /** With a write-ahead log a long report holds up no station. SQLite does not wait for the lock that the switch needs. */
    private static void useWriteAheadLog(Connection connection) throws SQLException {
        for (int tries = 1; ; tries++) {
            try {
                Sql.query(connection, "PRAGMA journal_mode = WAL", row -> {});
                return;
            } catch (SQLException failure) {
                if (!isBusy(failure) || tries == OPENING_TRIES) {
                    throw failure;
                }
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
        }
    }

    private static boolean isBusy(SQLException failure) {
        return failure.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code;
    }

    /** SQLite would go on writing to a file that has been deleted. */
    private Object identity() throws SQLException {
        try {
            return Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
        } catch (IOException gone) {
            throw new SqlFailure(Message.of("its file is gone"));
        }
    }

    private Path lockFile(long run) throws SQLException {
        try {
            return Path.of(file.toRealPath() + "-run" + run);
        } catch (IOException gone) {
            throw new SqlFailure(Message.of("its file is gone"));
        }
    }

    private static String urlOf(Path path) {
        return "jdbc:sqlite:" + path.toAbsolutePath().toUri();
    }
}
