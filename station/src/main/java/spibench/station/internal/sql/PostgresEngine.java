package spibench.station.internal.sql;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;

/** Records on a server that many computers share. The driver logs and quotes its URL, so that is given no secrets. */
public final class PostgresEngine implements Engine {
    private static final String HOST = "(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::[0-9]{1,5})?";
    private static final Pattern FORM = Pattern.compile("(?i)(?:jdbc:)?postgres(?:ql)?://"
            + "(?:(?<user>[^:@/?]+)(?::(?<password>[^?]*))?@)?"
            + "(?<hosts>" + HOST + "(?:," + HOST + ")*)(?:/(?<name>[\\w.%$-]*))?(?:\\?(?<options>.*))?");

    /** The class of spibench's advisory locks ("spib"). Lock 0 orders transactions; the others are live runs. */
    private static final int LOCKS = 0x73706962;

    /** The SQL states of a lost connection, a server that is starting, stopping, full or read-only, and a lock or a time-out. */
    private static final Pattern PASSING_STATE = Pattern.compile("08...|57...|53300|55P03|40...|25P03|25006");

    private final String url;
    private final Properties options;

    private PostgresEngine(String url, Properties options) {
        this.url = url;
        this.options = options;
    }

    public static PostgresEngine ofUrl(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw malformed();
        }
        Properties options = new Properties();
        options.setProperty("ApplicationName", "spibench");
        options.setProperty("connectTimeout", "10");
        options.setProperty("loginTimeout", "15");
        options.setProperty("socketTimeout", "20");
        options.setProperty("tcpKeepAlive", "true");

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
    public Connection connect(Access access) throws SQLException {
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
    public boolean findTables(Connection connection, boolean writer) throws SQLException {
        // Every role sees the whole catalogue, but its search path may lead only to a schema of its own.
        List<String> schemas = new ArrayList<>();
        Sql.query(
                connection,
                "SELECT n.nspname FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace"
                        + " WHERE c.relname = 'spibench_schema' AND c.relkind = 'r' ORDER BY 1",
                row -> schemas.add(row.getString("nspname")));
        if (schemas.size() == 1) {
            use(connection, schemas.get(0));
        } else if (schemas.size() > 1) {
            String chosen = writer ? options.getProperty("currentSchema") : connection.getSchema();
            if (!schemas.contains(chosen)) {
                throw new SpibenchException(
                        FailureCode.DATABASE_UNUSABLE,
                        Message.of(
                                        "{database} holds stations' tables in several schemas ({schemas}), and each issues serials of its own.",
                                        this,
                                        Message.join(", ", schemas))
                                .then(
                                        "Check them for repeated serials. Then give every station the same currentSchema=NAME in its URL, and raise 'start' above all the serials."));
            }
        }
        return !schemas.isEmpty();
    }

    private void use(Connection connection, String schema) throws SQLException {
        Sql.update(connection, "SELECT set_config('search_path', quote_ident(?), false)", schema);
        if (Sql.number(
                        connection,
                        "SELECT 1 WHERE to_regclass('attempts') IS NOT NULL AND has_table_privilege(to_regclass('attempts'), 'SELECT')")
                .isEmpty()) {
            throw new SpibenchException(
                    FailureCode.DATABASE_UNUSABLE,
                    Message.of(
                                    "{database} has the stations' tables in the schema {schema}, which this user may not use. A second set would repeat serials.",
                                    this,
                                    schema)
                            .then(
                                    "Connect as their owner, or make this user a member of the owner's role: GRANT owner TO user."));
        }
    }

    @Override
    public Duration patienceFor(SQLException failure, Duration longest) {
        return PASSING_STATE.matcher(String.valueOf(failure.getSQLState())).matches() ? longest : Duration.ZERO;
    }

    @Override
    public boolean isSameAs(Engine other) {
        return other instanceof PostgresEngine postgres && url.equals(postgres.url);
    }

    @Override
    public Engine withPassword(String password) {
        Properties all = new Properties();
        all.setProperty("password", password);
        all.putAll(options);
        return new PostgresEngine(url, all);
    }

    @Override
    public RunLock lockRun(Connection connection, long run) throws SQLException {
        // Without probes the server would think for hours that a computer without power is still at work.
        Sql.update(
                connection,
                "SET tcp_keepalives_idle = 15; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3");
        // Shared, since the server may not have noticed yet that the run's last connection is dead.
        Sql.update(connection, "SELECT pg_advisory_lock_shared(" + LOCKS + ", CAST(? AS INTEGER))", run);
        Sql.update(connection, "SET lock_timeout = '2s'");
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
