package spibench.station.internal.sql;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;

/** Records in a file, which the stations of one computer may share. */
public final class SqliteEngine implements Engine {
    private static final int LOCK_WAIT_MILLIS = 15_000;
    private static final int RUNNING_LOCK_WAIT_MILLIS = 2_000;
    private static final Duration LONGEST_ABSENCE = Duration.ofSeconds(20);
    private static final String LOCK_SUFFIX = "-run";
    private static final int OPENING_TRIES = 50;

    private final Path file;

    public SqliteEngine(Path file) {
        this.file = file.toAbsolutePath();
    }

    @Override
    public boolean isMissing() {
        return !Files.exists(file);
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
    public Connection connect(Access access) throws SQLException {
        if (access != Access.CREATE && !Files.exists(file)) {
            throw access == Access.WRITE
                    ? notInitialised()
                    : new InputException(Message.of("There are no records at {file}.", this)
                            .then("Name the database that the station was run with."));
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(LOCK_WAIT_MILLIS);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        if (access != Access.CREATE) {
            config.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        Optional<Message> obstacle = FileLocking.obstacle(file);
        if (access == Access.READ && isArchive(obstacle.isPresent())) {
            config.setReadOnly(true);
            return config.createConnection(urlOf(file) + "?immutable=1");
        }
        if (obstacle.isPresent()) {
            throw new SpibenchException(
                    FailureCode.DATABASE_UNUSABLE,
                    Message.of("Cannot use the database {database}: {reason}.", this, obstacle.get())
                            .then(
                                    "Keep it on a local disk under one name, and give a container its whole folder. For several computers, use PostgreSQL."));
        }
        return config.createConnection(urlOf(Files.exists(file) ? realFile() : file));
    }

    /** Whether it is a closed database beside which SQLite cannot, or should not, make the files that even a reader needs. */
    private boolean isArchive(boolean cannotLock) throws SQLException {
        Path real = realFile();
        boolean writable = Files.isWritable(real) && Files.isWritable(real.resolveSibling(""));
        if (!cannotLock && (writable || Files.exists(Path.of(real + "-shm")))) {
            return false;
        }
        File log = new File(real + "-wal");
        if (log.length() > 0) {
            throw new SpibenchException(
                    FailureCode.DATABASE_UNUSABLE,
                    Message.of(
                            "The latest records of {database} are in {log}, which SQLite cannot read in this place. Copy both files to a local folder that you may write to, and report from there.",
                            this,
                            log.getName()));
        }
        return true;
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
    public boolean findTables(Connection connection, boolean writer) throws SQLException {
        return Sql.number(connection, "SELECT 1 FROM sqlite_master WHERE name = 'spibench_schema'")
                .isPresent();
    }

    @Override
    public Duration patienceFor(SQLException failure, Duration longest) {
        if (!Files.exists(file)) {
            return Collections.min(List.of(longest, LONGEST_ABSENCE));
        }
        return isBusy(failure) || failure.getCause() instanceof IOException ? longest : Duration.ZERO;
    }

    @Override
    public boolean isSameAs(Engine other) {
        return other instanceof SqliteEngine sqlite
                && (file.normalize().equals(sqlite.file.normalize()) || isStoredIn(sqlite.file));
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
        Sql.update(connection, "PRAGMA busy_timeout = " + RUNNING_LOCK_WAIT_MILLIS);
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
        // Behind a symbolic link, ".." does not undo the name before it.
        return (isStoredIn(file.normalize()) || !Files.exists(file) ? file.normalize() : file).toString();
    }

    /** Removes the lock files of stations that were killed. One with contents is not a station's. */
    private void sweepLockFiles(Connection connection) throws SQLException {
        File real = realFile().toFile();
        String prefix = real.getName() + LOCK_SUFFIX;
        File[] beside = real.getParentFile().listFiles((folder, name) -> name.startsWith(prefix));
        for (File left : Objects.requireNonNullElse(beside, new File[0])) {
            String run = left.getName().substring(prefix.length());
            if (run.matches("[1-9][0-9]{0,17}")
                    && left.isFile()
                    && left.length() == 0
                    && !isLive(connection, Long.parseLong(run))) {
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
        } catch (IOException missing) {
            throw gone(missing);
        }
    }

    private Path lockFile(long run) throws SQLException {
        return Path.of(realFile() + LOCK_SUFFIX + run);
    }

    private Path realFile() throws SQLException {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            throw gone(missing);
        }
    }

    private static String urlOf(Path path) {
        return "jdbc:sqlite:" + path.toAbsolutePath().toUri();
    }

    private static SQLException gone(IOException cause) {
        SQLException failure = new SqlFailure(Message.of("its file is gone"));
        failure.initCause(cause);
        return failure;
    }
}
