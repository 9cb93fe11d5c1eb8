package spibench.station.records;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.station.internal.RelativePaths;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.PostgresEngine;
import spibench.station.internal.sql.SqliteEngine;

/** Where the records are kept. Its {@code toString} gives the full path or the URL, and never holds a password. */
public final class Database {
    private static final String SQLITE_SCHEME = "jdbc:sqlite:";
    private static final Pattern URL = Pattern.compile("(?is)jdbc:.*|[a-z][a-z0-9+]+:/.*|.*password=.*");

    private final Engine engine;

    private Database(Engine engine) {
        this.engine = engine;
    }

    /** A SQLite file. */
    public static Database file(Path file) {
        return new Database(new SqliteEngine(file));
    }

    /**
     * A SQLite file's name, or a JDBC URL.
     *
     * @param password for a server whose URL has none
     * @throws InputException if the URL is malformed, or names a database that would not last
     */
    public static Database parse(String text, Optional<String> password) {
        return resolve(text, Path.of("")).withPassword(password);
    }

    /**
     * As {@link #parse}, with a file's name taken from {@code folder}.
     *
     * @throws InputException as {@link #parse} does
     */
    public static Database resolve(String text, Path folder) {
        String name = text.startsWith(SQLITE_SCHEME) ? text.substring(SQLITE_SCHEME.length()) : text;
        if (URL.matcher(name).matches()) {
            return new Database(PostgresEngine.ofUrl(name));
        }
        if (name.isBlank() || name.startsWith(":") || name.startsWith("file:") || name.contains("?")) {
            throw new InputException(
                    Message.of("A station's records must last.").then("Name a plain file, such as line.db."));
        }
        return file(RelativePaths.resolve(folder, name));
    }

    /** With this password for a server whose URL has none. */
    public Database withPassword(Optional<String> password) {
        return password.map(secret -> new Database(engine.withPassword(secret))).orElse(this);
    }

    /** Whether both name the same records. */
    public boolean isSameAs(Database other) {
        return engine.isSameAs(other.engine);
    }

    /** Whether it is a file that does not exist yet. */
    public boolean isMissing() {
        return engine.isMissing();
    }

    /** Whether writing to this file would destroy the records. */
    public boolean isStoredIn(Path other) {
        return engine.isStoredIn(other);
    }

    /** For the station's own packages. It may change in any release. */
    public Engine engine() {
        return engine;
    }

    @Override
    public String toString() {
        return engine.toString();
    }
}
