package spibench.station.internal.ledger;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.FieldValues;
import spibench.station.internal.sql.Schema;
import spibench.station.internal.sql.Sql;
import spibench.station.internal.sql.SqlFailure;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;
import spibench.station.serial.DateStamp;
import spibench.station.serial.Encoding;
import spibench.station.serial.Field;
import spibench.station.serial.Serials;
import spibench.station.serial.Series;

/**
 * One run's writing of records; any thread may call it. An attempt is stored as interrupted before the unit is touched
 * and corrected when it ends, so no crash needs cleaning up after. Each method waits while the database is away, and
 * throws if it is lost.
 */
public final class Ledger implements AutoCloseable {
    private final Session session;
    private final Engine engine;
    private final long run;
    private final Recipe recipe;
    private final int foundVersion;

    /** Where and by whom an attempt is made. */
    public record Place(String socket, String bridge, String operator, String lot) {}

    /**
     * An attempt as it begins.
     *
     * @param serial the recorded serial that the unit keeps
     * @param carried any other serial that the chip arrived with
     */
    public record Start(
            OffsetDateTime time,
            Place place,
            Kind kind,
            Optional<String> serial,
            Optional<String> uid,
            Optional<String> carried) {}

    private Ledger(Session session, Engine engine, long run, Recipe recipe, int foundVersion) {
        this.session = session;
        this.engine = engine;
        this.run = run;
        this.recipe = recipe;
        this.foundVersion = foundVersion;
    }

    /** Makes the tables or brings them up to date, and gives the schema version that they had: 0 if there were none. */
    public static int initialise(Database database) {
        Engine engine = database.engine();
        try (Connection connection = engine.connect(Engine.Access.CREATE)) {
            Sql.update(connection, engine.beginWriting());
            int found = Schema.migrate(engine, connection, true);
            Sql.update(connection, "COMMIT");
            return found;
        } catch (SQLException failure) {
            throw engine.unusable(failure);
        }
    }

    /** Starts a run. It makes a database that is missing, unless that is the one that the recipe names. */
    public static Ledger open(Database database, String station, Recipe recipe, Outage outage) {
        Engine engine = database.engine();
        boolean mayCreate = recipe.rules().database().filter(database::isSameAs).isEmpty();
        try {
            Connection connection = engine.connect(mayCreate ? Engine.Access.CREATE : Engine.Access.WRITE);
            try {
                Sql.update(connection, engine.beginWriting());
                int found = Schema.migrate(engine, connection, mayCreate);
                long started = System.currentTimeMillis();
                long run = insertRun(connection, started, station, recipe);
                Sql.update(connection, "COMMIT");
                Session session = new Session(engine, connection, run, engine.lockRun(connection, run), outage);
                session.expect(link -> Sql.number(link, "SELECT 1 FROM runs WHERE id = ? AND started = ?", run, started)
                        .isPresent());
                return new Ledger(session, engine, run, recipe, found);
            } catch (SQLException | RuntimeException failure) {
                connection.close();
                throw failure;
            }
        } catch (SQLException failure) {
            throw engine.unusable(failure);
        }
    }

    private static long insertRun(Connection connection, long started, String station, Recipe recipe)
            throws SQLException {
        Optional<Field> serial =
                recipe.job().serials().map(Serials::serial).filter(field -> field.encoding() instanceof Encoding.Text);
        if (serial.isPresent()) {
            Range range = serial.get().range();
            Sql.update(
                    connection,
                    "INSERT INTO serial_fields (address, length) VALUES (?, ?) ON CONFLICT DO NOTHING",
                    range.start(),
                    range.length());
        }
        return Sql.number(
                        connection,
                        "INSERT INTO runs (started, station, recipe, recipe_sha256, part, image_sha256, contents_sha256, product)"
                                + " VALUES (?, ?, ?, ?, ?, ?, ?, ?) RETURNING id",
                        started,
                        station,
                        recipe.name(),
                        recipe.digest(),
                        recipe.job().part(),
                        String.join(" ", recipe.job().imageDigests()),
                        recipe.contentsDigest(),
                        recipe.rules().product().orElse(null))
                .orElseThrow();
    }

    public long run() {
        return run;
    }

    /** Whether opening it brought an earlier release's tables up to date. */
    public boolean wasMigrated() {
        return foundVersion > 0 && foundVersion < Schema.VERSION;
    }

    public Lookups lookups() {
        return new Lookups(session, engine);
    }

    /** Whether anything is waiting for the database to come back. */
    public boolean isWaiting() {
        return session.isWaiting();
    }

    /** Notices a database that is away while no unit needs it. */
    public void check() {
        session.check();
    }

    /**
     * Stores the start of an attempt and gives its number.
     *
     * @param after the last attempt that the caller knows of on the serial that the unit keeps
     * @return empty if another station has made a later one in the meantime
     */
    public Optional<Long> begin(Start start, long after) {
        long started = start.time().toInstant().toEpochMilli();
        Place place = start.place();
        boolean inspection = start.kind() == Kind.INSPECTION;
        return session.write(link -> {
            Optional<Long> stored = Sql.number(
                    link,
                    "SELECT id FROM attempts WHERE total_ms IS NULL AND run = ? AND socket = ? AND started = ?",
                    run,
                    place.socket(),
                    started);
            if (stored.isPresent()
                    || (start.serial().isPresent()
                            && Sql.number(
                                            link,
                                            "SELECT id FROM attempts WHERE serial = ? AND +id > ?",
                                            start.serial().get(),
                                            after)
                                    .isPresent())) {
                return stored;
            }
            return Sql.number(
                    link,
                    "INSERT INTO attempts (run, started, utc_offset, socket, bridge, operator, lot, serial, chip_uid, carried_serial,"
                            + " kind, inspection, unmarked, result, cause, detail) VALUES (" + Sql.marks(16)
                            + ") RETURNING id",
                    run,
                    started,
                    start.time().getOffset().getTotalSeconds(),
                    place.socket(),
                    place.bridge(),
                    place.operator(),
                    place.lot(),
                    start.serial().orElse(null),
                    start.uid().orElse(null),
                    start.carried().orElse(null),
                    inspection ? Kind.RECHECK : start.kind(),
                    inspection ? 1 : 0,
                    inspection ? 0 : 1,
                    Result.INTERRUPTED,
                    FailureCode.CUT_SHORT,
                    "The station died or lost its database during this attempt.");
        });
    }

    /**
     * Gives an attempt a value for every field, which is on the disk when this returns. No other unit has had or will have
     * a value that comes from a series, or a serial that was given.
     *
     * @param known the values that the unit keeps
     * @param given a serial from outside, for a unit that has none
     */
    public Map<String, String> issue(long attempt, Serials serials, Map<String, String> known, Optional<String> given) {
        Map<String, String> issued = session.write(link -> {
            Map<String, String> values = new HashMap<>(known);
            Sql.query(
                    link,
                    "SELECT serial, fields FROM attempts WHERE id = ? AND fields IS NOT NULL",
                    row -> {
                        values.put(Field.SERIAL, row.getString("serial"));
                        values.putAll(FieldValues.read(row.getString("fields")));
                    },
                    attempt);
            for (Field field : serials.missingFrom(values)) {
                values.put(field.name(), nextValue(link, field, attempt, given));
            }
            Map<String, String> all = serials.complete(values);
            Map<String, String> others = new LinkedHashMap<>(all);
            String serial = others.remove(Field.SERIAL);
            Sql.update(
                    link,
                    "UPDATE attempts SET serial = ?, fields = ? WHERE id = ?",
                    serial,
                    FieldValues.store(others),
                    attempt);
            return all;
        });
        session.expect(link -> Sql.number(
                        link,
                        "SELECT 1 FROM attempts WHERE id = ? AND run = ? AND serial = ?",
                        attempt,
                        run,
                        issued.get(Field.SERIAL))
                .isPresent());
        return issued;
    }

    private static String nextValue(Connection link, Field field, long attempt, Optional<String> given)
            throws SQLException {
        if (field.source() instanceof Series series) {
            return SerialCounter.issue(link, field, series, attempt);
        }
        if (field.source() instanceof DateStamp date) {
            return date.at(ZonedDateTime.now(ZoneId.systemDefault()));
        }
        String serial = given.orElseThrow();
        if (SerialCounter.isIssued(link, serial)) {
            throw new SpibenchException(FailureCode.DUPLICATE_SERIAL, alreadyUsed(serial));
        }
        SerialCounter.claim(link, serial, attempt);
        return serial;
    }

    public static Message alreadyUsed(String serial) {
        return Message.of("The serial {serial} is already used by another unit. Check this unit's label.", serial);
    }

    /** Stores that the attempt's serial is on its chip, so that not even a crash frees it for another. */
    public void confirmSerial(long attempt) {
        session.write(link -> Sql.number(link, "UPDATE attempts SET unmarked = 0 WHERE id = ? RETURNING id", attempt));
    }

    /**
     * Whether a write of this recipe was cut short on a chip that nothing identifies. Without serials each such write
     * excuses only one chip, since a finished chip looks the same.
     */
    public boolean claimUnfinishedWrite(long attempt) {
        return session.write(link -> {
            Optional<Long> cut = Sql.number(
                    link,
                    "SELECT a.id FROM attempts a JOIN runs r ON r.id = a.run WHERE a.unmarked = 1 AND a.id < ? AND r.contents_sha256 = ?"
                            + " AND (a.total_ms IS NOT NULL OR a.run <> ?) ORDER BY a.id DESC LIMIT 1",
                    attempt,
                    recipe.contentsDigest(),
                    run);
            if (cut.isPresent() && recipe.job().serials().isEmpty()) {
                Sql.update(link, "UPDATE attempts SET unmarked = 0 WHERE id = ?", cut.get());
            }
            return cut.isPresent();
        });
    }

    /** Stores how an attempt ended. {@code unmarked} says that it may have left a changed chip without a serial. */
    public void finish(UnitRecord unit, boolean unmarked, Optional<Path> recoveryFile) {
        List<@Nullable Object> values = new ArrayList<>(Arrays.asList(
                unit.kind() == Kind.INSPECTION ? Kind.RECHECK : unit.kind(),
                unit.result(),
                unit.cause(),
                unit.detail(),
                FieldValues.store(unit.fields()),
                unmarked ? 1 : 0,
                recoveryFile.map(Path::toString).orElse(null)));
        Objects.requireNonNull(unit.durations()).all().forEach(time -> values.add(time.toMillis()));
        values.addAll(List.of(unit.id(), run));
        session.write(link -> Sql.number(
                        link,
                        "UPDATE attempts SET kind = ?, result = ?, cause = ?, detail = ?, fields = ?, unmarked = ?, recovery_file = ?, total_ms = ?, check_ms = ?,"
                                + " compare_ms = ?, erase_ms = ?, program_ms = ?, verify_ms = ? WHERE id = ? AND run = ? RETURNING id",
                        values.toArray())
                .orElseThrow(() -> new SqlFailure(Message.of("the attempt's record has been deleted"))));
    }

    @Override
    public void close() {
        session.close();
    }
}
