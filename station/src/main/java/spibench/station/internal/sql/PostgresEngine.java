package spibench.station.internal.sql;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.Message;

/** Records on a server that many computers share. The driver logs and quotes its URL, so that is given no secrets. */
public final class PostgresEngine implements Engine {
    private static final String HOST = "(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::[0-9]{1,5})?";
    private static final Pattern FORM = Pattern.compile("(?i)(?:jdbc:)?postgres(?:ql)?://"
            + "(?:(?<user>[^:@/?]+)(?::(?<password>[^?]*))?@)?"
            + "(?<hosts>" + HOST + "(?:," + HOST + ")*)(?:/(?<name>[\\w.%$-]*))?(?:\\?(?<options>.*))?");

    /** The class of spibench's advisory locks ("spib"). Lock 0 orders transactions; the others are live runs. */
    private static final int LOCKS = 0x73706962;

    private final String url;
    private final Properties options;

    private PostgresEngine(String url, Properties options) {
        this.url = url;
        this.options = options;
    }

    public static PostgresEngine ofUrl(String text, Optional<String> password) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw malformed();
        }
        Properties options = new Properties();
        options.setProperty("ApplicationName", "spibench");
        options.setProperty("connectTimeout", "10");
        options.setProperty("socketTimeout", "20");
        options.setProperty("tcpKeepAlive", "true");
        password.ifPresent(secret -> options.setProperty("password", secret));
        for (String key : List.of("user", "password")) {
            if (form.group(key) != null) {
                options.setProperty(key, decode(form.group(key).replace("+", "%2B")));
            }
        }
        for (String option :
                Objects.requireNonNullElse(form.group("options"), "").split("&", -1)) {
            String[] sides = option.split("=", 2);
            // The server would quote a user name that has swallowed the password.
            if (sides.length == 2 && sides[1].toLowerCase(Locale.ROOT).contains("password=")) {
                throw malformed();
            }
            options.setProperty(sides[0], sides.length == 2 ? decode(sides[1]) : "");
        }
        return new PostgresEngine(
                "jdbc:postgresql://" + form.group("hosts") + "/" + Objects.requireNonNullElse(form.group("name"), ""),
                options);
    }

    @Override
    public Connection connect(boolean writer) throws SQLException {
        return DriverManager.getConnection(url, options);
    }

    @Override
    public String generatedKey() {
        return "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY";
    }

    @Override
    public String beginWriting() {
        // The time-out frees the line from a computer that loses its power or its cable in mid-transaction.
        return "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL synchronous_commit = on;"
                + " SET LOCAL idle_in_transaction_session_timeout = '10s';"
                + " SELECT pg_advisory_xact_lock(" + LOCKS + ", 0)";
    }

    @Override
    public String findTable() {
        return "SELECT 1 WHERE to_regclass(?) IS NOT NULL";
    }

    @Override
    public RunLock lockRun(Connection connection, long run) throws SQLException {
        // Without probes the server would think for hours that a computer without power is still at work.
        Sql.update(
                connection,
                "SET tcp_keepalives_idle = 15; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3");
        Sql.update(connection, "SELECT pg_advisory_lock(" + LOCKS + ", CAST(? AS INTEGER))", run);
        return () -> {};
    }

    @Override
    public boolean isLive(Connection connection, long run) throws SQLException {
        return Sql.number(
                        connection,
                        "SELECT 1 FROM pg_locks WHERE locktype = 'advisory' AND classid = " + LOCKS
                                + " AND CAST(objid AS BIGINT) = ?"
                                + " AND database = (SELECT oid FROM pg_database WHERE datname = current_database())",
                        run)
                .isPresent();
    }

    @Override
    public Message advice() {
        return Message.of("Check the server, the network, the user and the password.");
    }

    @Override
    public String toString() {
        return url;
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException quotesTheText) {
            throw malformed();
        }
    }

    private static InputException malformed() {
        return new InputException(
                Message.of(
                                "The database's URL is not understood. It is not repeated here, since it may hold a password.")
                        .then(
                                "Write it as jdbc:postgresql://HOST:5432/DATABASE?user=NAME&password=SECRET, with special characters percent-encoded, or name a file for SQLite."));
    }
}
