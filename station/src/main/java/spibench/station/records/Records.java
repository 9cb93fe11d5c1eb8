package spibench.station.records;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.Schema;
import spibench.station.internal.sql.Sql;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;

/**
 * The records that matched a filter at one moment, less those that live stations were working on. It holds no
 * connection and no rows: each call streams them, so a million need no more memory than ten.
 */
public final class Records {
    private static final Duration LONGEST_QUERY = Duration.ofMinutes(10);
    private static final String CONFIRMS_PASS = "(a.kind = 'recheck' AND a.result = 'pass')";

    private final Engine database;
    private final StringBuilder source = new StringBuilder(" FROM attempts a JOIN runs r ON r.id = a.run WHERE TRUE");
    private final List<Object> values = new ArrayList<>();
    private final List<Long> inWork;

    private Records(Engine database, Filter filter, long lastId, List<Long> inWork) {
        this.database = database;
        this.inWork = inWork;
        // The plus keeps SQLite from walking the key where an index would do.
        require("+a.id <= ?", Optional.of(lastId));
        inWork.forEach(id -> require("a.id <> ?", Optional.of(id)));
        require("a.serial = ?", filter.serial());
        require("a.lot = ?", filter.lot());
        require("r.station = ?", filter.station());
        require("a.started >= ?", filter.since().map(Instant::toEpochMilli));
        require("a.started < ?", filter.until().map(Instant::toEpochMilli));
    }

    public static Records select(Database database, Filter filter) {
        Engine engine = database.engine();
        try (Connection connection = engine.connect(false)) {
            Schema.check(engine, connection);
            long lastId = Sql.number(connection, "SELECT MAX(id) FROM attempts").orElse(0L);
            List<Long> inWork = new ArrayList<>();
            for (long run : Sql.numbers(connection, "SELECT DISTINCT run FROM attempts WHERE total_ms IS NULL")) {
                if (engine.isLive(connection, run)) {
                    inWork.addAll(
                            Sql.numbers(connection, "SELECT id FROM attempts WHERE total_ms IS NULL AND run = ?", run));
                }
            }
            return new Records(engine, filter, lastId, inWork);
        } catch (SQLException failure) {
            throw engine.unusable(failure);
        }
    }

    /** How many attempts live stations were working on, whatever the filter. */
    public int inProgress() {
        return inWork.size();
    }

    public Summary summary() {
        SummaryBuilder builder = new SummaryBuilder();
        String groups = "a.run, r.station, a.socket, a.kind, a.result, a.cause";
        query(
                "SELECT " + groups
                        + ", COUNT(*) AS attempts, MIN(a.started) AS first_start, MAX(a.started + COALESCE(a.total_ms, 0)) AS last_end"
                        + source + " GROUP BY " + groups,
                row -> {
                    builder.count(
                            row.getString("station"),
                            row.getString("socket"),
                            Sql.constant(Kind.class, row.getString("kind")),
                            Sql.constant(Result.class, row.getString("result")),
                            row.getString("cause"),
                            row.getLong("attempts"));
                    builder.worked(
                            row.getLong("run"),
                            Instant.ofEpochMilli(row.getLong("first_start")),
                            Instant.ofEpochMilli(row.getLong("last_end")));
                });
        return builder.summary();
    }

    /** Every attempt, oldest first. */
    public void forEach(Consumer<? super UnitRecord> action) {
        forEach("TRUE", action);
    }

    /** Every attempt but those that {@linkplain UnitRecord#confirmsPass confirm a pass}. */
    public void forEachUnit(Consumer<? super UnitRecord> action) {
        forEach("NOT " + CONFIRMS_PASS, action);
    }

    /** The attempts that {@link #forEachUnit} leaves out. */
    public void forEachRecheck(Consumer<? super UnitRecord> action) {
        forEach(CONFIRMS_PASS, action);
    }

    /** Writes every attempt as UTF-8 CSV that is safe to open in a spreadsheet. The stream stays open. */
    public void writeCsv(OutputStream out) throws IOException {
        UnitCsv.write(this, out);
    }

    private void forEach(String condition, Consumer<? super UnitRecord> action) {
        UnitRows rows = new UnitRows();
        query(
                "SELECT " + UnitRows.COLUMNS + source + " AND " + condition + " ORDER BY a.id",
                row -> action.accept(rows.read(row)));
    }

    private void require(String condition, Optional<?> value) {
        if (value.isPresent()) {
            source.append(" AND ").append(condition);
            values.add(value.get());
        }
    }

    private void query(String sql, Sql.RowReader reader) {
        try (Connection connection = database.connect(false)) {
            connection.setAutoCommit(false); // PostgreSQL streams rows only within a transaction
            connection.setNetworkTimeout(Runnable::run, (int) LONGEST_QUERY.toMillis());
            Sql.query(connection, sql, reader, values.toArray());
        } catch (SQLException failure) {
            throw database.unusable(failure);
        }
    }
}
