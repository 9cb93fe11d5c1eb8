package spibench.station.internal.sql;

import java.sql.Connection;
import java.sql.SQLException;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.files.Resources;

/** The tables, their migrations, and the check that a database is one that this release understands. */
public final class Schema {
    public static final int VERSION = 2;

    private Schema() {}

    /**
     * Makes the tables, or brings them up to date. Call it within a writing transaction.
     *
     * @return the version that they had; 0 if there were none
     */
    public static int migrate(Engine engine, Connection connection, boolean mayCreate) throws SQLException {
        boolean exists = engine.findTables(connection, true);
        if (!exists && !mayCreate) {
            throw engine.notInitialised();
        }
        int found = exists ? storedVersion(engine, connection) : 0;
        for (int version = found + 1; version <= VERSION; version++) {
            String script =
                    Resources.text(Schema.class, "schema-" + version + ".sql").replace("$KEY", engine.generatedKey());
            for (String statement : script.strip().split(";\\s*", 0)) {
                Sql.update(connection, statement);
            }
            Sql.update(
                    connection,
                    version == 1
                            ? "INSERT INTO spibench_schema (version) VALUES (?)"
                            : "UPDATE spibench_schema SET version = ?",
                    version);
        }
        return found;
    }

    /** Readies a connection for reading, which never migrates. It gives the tables as this release would have them. */
    public static Tables read(Engine engine, Connection connection) throws SQLException {
        if (!engine.findTables(connection, false)) {
            throw new InputException(Message.of("{database} holds no station's records.", engine)
                    .then("Name the database that the station was run with."));
        }
        return storedVersion(engine, connection) == 1
                ? new Tables(
                        "(SELECT *, CAST(NULL AS INTEGER) AS utc_offset, CAST(NULL AS TEXT) AS chip_uid,"
                                + " CAST(NULL AS TEXT) AS carried_serial, CAST(NULL AS TEXT) AS fields, 0 AS inspection FROM attempts)",
                        "(SELECT *, CAST(NULL AS TEXT) AS contents_sha256 FROM runs)")
                : new Tables("attempts", "runs");
    }

    /** What to put after {@code FROM}. */
    public record Tables(String attempts, String runs) {}

    private static int storedVersion(Engine engine, Connection connection) throws SQLException {
        long version =
                Sql.number(connection, "SELECT version FROM spibench_schema").orElse(0L);
        if (version < 1 || version > VERSION) {
            throw new InputException(Message.of(
                    "{database} has schema version {version}, and this release knows versions up to {newest}. Upgrade spibench. Nothing was changed.",
                    engine,
                    version,
                    VERSION));
        }
        return (int) version;
    }
}
