package spibench.station.records;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.SpibenchException;

/** Where the records are kept. Its {@code toString} is safe to show: it never holds a password. */
public abstract sealed class Database permits SqliteDatabase, PostgresDatabase {
    private static final String SQLITE_SCHEME = "jdbc:sqlite:";
    private static final Pattern URL = Pattern.compile("(?is)jdbc:.*|[a-z][a-z0-9+]+:/.*|.*password=.*");

    Database() {}

    public static Database file(Path file) {
        return new SqliteDatabase(file);
    }

    /**
     * A SQLite file's name, or a JDBC URL.
     *
     * @param password for a server whose URL has none
     */
    public static Database parse(String text, Optional<String> password) {
        String name = text.startsWith(SQLITE_SCHEME) ? text.substring(SQLITE_SCHEME.length()) : text;
        if (URL.matcher(name).matches()) {
            return PostgresDatabase.ofUrl(name, password);
        }
        if (name.isBlank() || name.startsWith(":") || name.startsWith("file:") || name.contains("?")) {
            throw new InputException("A station's records must last. Name a plain file, as in --db line.db.");
        }
        return file(Path.of(name));
    }

    /** Whether writing to this file would destroy the records. */
    public boolean isStoredIn(Path other) {
        return false;
    }

    /** A connection outside any transaction. Only a {@code writer} may create the database. */
    abstract Connection connect(boolean writer) throws SQLException;

    /** The column type of a key that counts by itself. */
    abstract String generatedKey();

    /** Starts a transaction that runs after every other station's, and is on the disk when it commits. */
    abstract String beginWriting();

    /** The query that finds a table by name. */
    abstract String findTable();

    /** Marks a run as live until the result is closed or the process dies, however it dies. */
    abstract Presence announce(Connection connection, long run) throws SQLException;

    abstract boolean isLive(Connection connection, long run) throws SQLException;

    /** A live run's hold on its database. */
    interface Presence extends AutoCloseable {
        /** Fails if what is committed now would not be found later. */
        default void check() throws SQLException {}

        @Override
        void close() throws SQLException;
    }

    SpibenchException unusable(SQLException failure) {
        return new SpibenchException(
                SpibenchException.Kind.BAD_INPUT,
                "database-unusable",
                "Cannot use the database " + this + ": " + reason(failure) + ". " + advice());
    }

    SpibenchException lost(SQLException failure) {
        return new SpibenchException(
                SpibenchException.Kind.CHECK_FAILED,
                "database-lost",
                "The database " + this + " was lost: " + reason(failure) + ". No unit passes without a record. "
                        + advice() + " Then start the station again, and seat the unfinished units again.");
    }

    abstract String advice();

    private static String reason(SQLException failure) {
        return String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("\\.$", "");
    }
}
