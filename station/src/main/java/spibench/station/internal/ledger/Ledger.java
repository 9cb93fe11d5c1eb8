package spibench.station.internal.ledger;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.Schema;
import spibench.station.internal.sql.Sql;
import spibench.station.internal.sql.SqlFailure;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;
import spibench.station.serial.SerialSeries;

/**
 * One run's writing of records; any thread may call it. An attempt is stored as interrupted before the unit is touched
 * and corrected when it ends, so no crash needs cleaning up after. Once a write has failed, all later ones do.
 */
public final class Ledger implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Ledger.class);

    private final Engine database;
    private final Connection connection;
    private final String images;
    private final long run;
    private final Engine.RunLock runLock;
    private @Nullable SpibenchException loss;

    /** Where and by whom an attempt is made. */
    public record Place(String socket, String bridge, String operator, String lot) {}

    /**
     * What is known of a serial that was issued.
     *
     * @param kind what an attempt on it now would be
     * @param seenInThisRun whether this run has had it before
     * @param inWork whether a live station is working on it now
     */
    public record Past(Kind kind, boolean seenInThisRun, boolean inWork) {}

    private record Earlier(long run, boolean passed, boolean sameImages, boolean unfinished) {}

    @FunctionalInterface
    private interface Work<T> {
        T run() throws SQLException;
    }

    private Ledger(Engine database, Connection connection, String images, long run, Engine.RunLock runLock) {
        this.database = database;
        this.connection = connection;
        this.images = images;
        this.run = run;
        this.runLock = runLock;
    }

    private static Ledger start(Engine database, Connection connection, String station, Recipe recipe)
            throws SQLException {
        String images = String.join(" ", recipe.job().imageDigests());
        Sql.update(connection, database.beginWriting());
        Schema.ensure(database, connection);
        long run = Sql.number(
                        connection,
                        "INSERT INTO runs (started, station, recipe, recipe_sha256, part, image_sha256) VALUES (?, ?, ?, ?, ?, ?) RETURNING id",
                        System.currentTimeMillis(),
                        station,
                        recipe.name(),
                        recipe.digest(),
                        recipe.job().part(),
                        images)
                .orElseThrow();
        Sql.update(connection, "COMMIT");
        return new Ledger(database, connection, images, run, database.lockRun(connection, run));
    }

    /** Starts a run, making the database's tables if need be. */
    public static Ledger open(Database records, String station, Recipe recipe) {
        Engine database = records.engine();
        try {
            Connection connection = database.connect(true);
            try {
                return start(database, connection, station, recipe);
            } catch (SQLException | RuntimeException failure) {
                connection.close();
                throw failure;
            }
        } catch (SQLException failure) {
            throw database.unusable(failure);
        }
    }

    /** Fails if the database is lost. */
    public void check() {
        guarded(() -> Sql.number(connection, "SELECT version FROM spibench_schema"));
    }

    /** Fails unless the series has a serial left. */
    public void requireSerialIn(SerialSeries series) {
        long position = guarded(() -> SerialCounter.firstFree(connection, series));
        if (series.at(position).isEmpty()) {
            throw new SpibenchException(
                    SpibenchException.Kind.BAD_INPUT, FailureCode.SERIALS_EXHAUSTED, series.whyEnded(position));
        }
    }

    /** Empty if the serial was never issued. */
    public Optional<Past> pastOf(String serial) {
        return guarded(() -> {
            List<Earlier> earlier = new ArrayList<>();
            Sql.query(
                    connection,
                    "SELECT a.run, a.result, r.image_sha256, a.total_ms FROM attempts a JOIN runs r ON r.id = a.run WHERE a.serial = ?",
                    row -> earlier.add(new Earlier(
                            row.getLong("run"),
                            Sql.constant(Result.class, row.getString("result")) == Result.PASS,
                            row.getString("image_sha256").equals(images),
                            row.getObject("total_ms") == null)),
                    serial);
            boolean inWork = false;
            for (Earlier attempt : earlier) {
                inWork |= attempt.unfinished() && database.isLive(connection, attempt.run());
            }
            return earlier.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Past(
                            kindAfter(earlier), earlier.stream().anyMatch(attempt -> attempt.run() == run), inWork));
        });
    }

    /** Stores the start of an attempt and gives its number. {@code serial} is one that the unit carries and keeps. */
    public long begin(Instant time, Place place, Kind kind, @Nullable String serial) {
        return committed(() -> Sql.number(
                        connection,
                        "INSERT INTO attempts (run, started, socket, bridge, operator, lot, serial, kind, result, cause, detail)"
                                + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, 'interrupted', 'cut-short',"
                                + " 'The station died or lost its database during this attempt.') RETURNING id",
                        run,
                        time.toEpochMilli(),
                        place.socket(),
                        place.bridge(),
                        place.operator(),
                        place.lot(),
                        serial,
                        kind)
                .orElseThrow());
    }

    /** Gives an attempt a serial that nobody has had or will have. It is on the disk when this returns. */
    public String reserve(long attempt, SerialSeries series) {
        return committed(() -> {
            String serial = SerialCounter.issue(connection, series, attempt);
            Sql.update(connection, "UPDATE attempts SET serial = ? WHERE id = ?", serial, attempt);
            return serial;
        });
    }

    /** Stores how an attempt ended. */
    public void finish(
            long attempt, Result result, @Nullable String cause, String detail, UnitRecord.Durations durations) {
        List<@Nullable Object> values = new ArrayList<>(Arrays.asList(result, cause, detail));
        durations.all().forEach(time -> values.add(time.toMillis()));
        values.add(attempt);
        committed(() -> Sql.number(
                        connection,
                        "UPDATE attempts SET result = ?, cause = ?, detail = ?, total_ms = ?, check_ms = ?, compare_ms = ?,"
                                + " erase_ms = ?, program_ms = ?, verify_ms = ? WHERE id = ? RETURNING id",
                        values.toArray())
                .orElseThrow(() -> new SqlFailure(Message.of("the attempt's record has been deleted"))));
    }

    @Override
    public synchronized void close() {
        try (connection) {
            runLock.close();
        } catch (SQLException failure) {
            LOG.debug("Closing {}: {}", database, failure.getMessage());
        }
    }

    private static Kind kindAfter(List<Earlier> earlier) {
        List<Earlier> passes = earlier.stream().filter(Earlier::passed).toList();
        if (passes.isEmpty()) {
            return Kind.RETRY;
        }
        return passes.stream().anyMatch(Earlier::sameImages) ? Kind.RECHECK : Kind.REWORK;
    }

    private <T> T committed(Work<T> work) {
        return guarded(() -> {
            Sql.update(connection, database.beginWriting());
            try {
                T result = work.run();
                Sql.update(connection, "COMMIT");
                return result;
            } catch (RuntimeException refusal) {
                Sql.update(connection, "ROLLBACK");
                throw refusal;
            }
        });
    }

    private synchronized <T> T guarded(Work<T> work) {
        if (loss != null) {
            throw loss;
        }
        try {
            T result = work.run();
            runLock.check();
            return result;
        } catch (SQLException failure) {
            loss = database.lost(failure);
            close(); // ends an open transaction, which would hold up the other stations
            throw loss;
        }
    }
}
