package spibench.station.internal.sql;

import java.sql.Connection;
import java.sql.SQLException;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.files.Resources;

/** The tables, and the check that a database is one that this release understands. */
public final class Schema {
    static final int VERSION = 1;

    private Schema() {}

    /** Makes the tables unless they are there. Call it within a writing transaction. */
    public static void ensure(Engine database, Connection connection) throws SQLException {
        if (!exists(database, connection)) {
            String script = Resources.text(Schema.class, "schema.sql").replace("$KEY", database.generatedKey());
            for (String statement : script.strip().split(";\\s*", 0)) {
                Sql.update(connection, statement);
            }
            Sql.update(connection, "INSERT INTO spibench_schema (version) VALUES (?)", VERSION);
        }
        check(database, connection);
    }

    public static void check(Engine database, Connection connection) throws SQLException {
        if (!exists(database, connection)) {
            throw new InputException(Message.of("{database} holds no station's records.", database)
                    .then("Name the database that the station was run with."));
        }
        long version =
                Sql.number(connection, "SELECT version FROM spibench_schema").orElse(0L);
        if (version != VERSION) {
            throw new InputException(Message.of(
                    "{database} has schema version {version}, and this release knows only {newest}. Upgrade spibench. Nothing was changed.",
                    database,
                    version,
                    VERSION));
        }
    }

    private static boolean exists(Engine database, Connection connection) throws SQLException {
        return Sql.number(connection, database.findTable(), "spibench_schema").isPresent();
    }
}
