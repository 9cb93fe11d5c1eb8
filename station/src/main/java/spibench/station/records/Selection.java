package spibench.station.records;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.Schema;
import spibench.station.internal.sql.Sql;

/** The attempts that matched a filter at one moment, as SQL in which they are {@code a} and their runs are {@code r}. */
final class Selection {
    private static final Duration LONGEST_QUERY = Duration.ofMinutes(10);

    private final Engine engine;
    private final Schema.Tables tables;
    private final long lastId;
    private final List<Long> inWork;
    private final StringBuilder conditions = new StringBuilder();
    private final List<Object> values = new ArrayList<>();

    private Selection(Engine engine, Schema.Tables tables, long lastId, List<Long> inWork, Filter filter) {
        this.engine = engine;
        this.tables = tables;
        this.lastId = lastId;
        this.inWork = inWork;
        require("(a.serial = ? OR a.carried_serial = ?)", filter.serial());
        require("a.lot = ?", filter.lot());
        require("r.station = ?", filter.station());
        require("a.started >= ?", filter.since().map(Instant::toEpochMilli));
        require("a.started < ?", filter.until().map(Instant::toEpochMilli));
        require("a.id > ?", filter.after());
    }

    static Selection of(Engine engine, Filter filter) {
        try (Connection connection = engine.connect(Engine.Access.READ)) {
            Schema.Tables tables = Schema.read(engine, connection);
            long lastId = Sql.number(connection, "SELECT MAX(id) FROM attempts").orElse(0L);
            List<Long> inWork = new ArrayList<>();
            for (long run : Sql.numbers(connection, "SELECT DISTINCT run FROM attempts WHERE total_ms IS NULL")) {
                if (engine.isLive(connection, run)) {
                    inWork.addAll(
                            Sql.numbers(connection, "SELECT id FROM attempts WHERE total_ms IS NULL AND run = ?", run));
                }
            }
            if (filter.after().isPresent()) {
                lastId = inWork.stream().map(id -> id - 1).reduce(lastId, Math::min);
            }
            return new Selection(engine, tables, lastId, inWork, filter);
        } catch (SQLException failure) {
            throw engine.unusable(failure);
        }
    }

    long lastId() {
        return lastId;
    }

    int inProgress() {
        return inWork.size();
    }

    String attempts() {
        return tables.attempts();
    }

    /** The condition that the attempt under this alias had ended at the selection's moment. */
    String hadEnded(String alias) {
        // The plus keeps SQLite from walking the key where an index would do.
        return "+" + alias + ".id <= " + lastId
                + inWork.stream().map(id -> " AND " + alias + ".id <> " + id).collect(Collectors.joining());
    }

    /** @param rest further conditions, each behind {@code AND}, and any grouping or order */
    void query(String columns, String rest, Sql.RowReader reader) {
        try (Connection connection = engine.connect(Engine.Access.READ)) {
            engine.findTables(connection, false);
            connection.setAutoCommit(false); // PostgreSQL streams rows only within a transaction
            connection.setNetworkTimeout(Runnable::run, (int) LONGEST_QUERY.toMillis());
            Sql.query(
                    connection,
                    "SELECT " + columns + " FROM " + tables.attempts() + " a JOIN " + tables.runs()
                            + " r ON r.id = a.run WHERE " + hadEnded("a") + conditions + " " + rest,
                    reader,
                    values.toArray());
        } catch (SQLException failure) {
            throw engine.unusable(failure);
        }
    }

    private void require(String condition, Optional<?> value) {
        if (value.isPresent()) {
            conditions.append(" AND ").append(condition);
            condition.chars().filter(mark -> mark == '?').forEach(mark -> values.add(value.get()));
        }
    }
}
