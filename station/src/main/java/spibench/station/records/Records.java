package spibench.station.records;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import spibench.core.SpibenchException;
import spibench.station.internal.sql.Sql;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;

/**
 * The records that matched a filter at one moment, less those that live stations were working on. It holds no
 * connection and no rows: each call streams them, so a million need no more memory than ten. Every method that reads
 * throws a {@link SpibenchException} if the database cannot be read.
 */
public final class Records {
    private static final String CONFIRMS_PASS = "(a.kind = 'recheck' AND a.result = 'pass')";

    /** Every time zone's hours begin at a multiple of this. */
    private static final long QUARTER_HOUR_MILLIS = Duration.ofMinutes(15).toMillis();

    private final Selection selection;

    /** The attempts that began in one hour or one day, other than inspections. */
    public record Period(Instant start, Totals totals) {}

    private Records(Selection selection) {
        this.selection = selection;
    }

    public static Records select(Database database, Filter filter) {
        return new Records(Selection.of(database.engine(), filter));
    }

    /** How many attempts live stations were working on, whatever the filter. */
    public int inProgress() {
        return selection.inProgress();
    }

    /** The highest {@code id} that was looked at, whatever the filter. With {@link Filter#after}, the next one to give it. */
    public long lastId() {
        return selection.lastId();
    }

    public Summary summary() {
        SummaryBuilder builder = new SummaryBuilder();
        String groups = "a.run, r.station, a.socket, a.kind, a.inspection, a.result, a.cause";
        selection.query(
                groups
                        + ", COUNT(*) AS attempts, MIN(a.started) AS first_start, MAX(a.started + COALESCE(a.total_ms, 0)) AS last_end",
                "GROUP BY " + groups,
                row -> {
                    builder.count(
                            row.getString("station"),
                            row.getString("socket"),
                            UnitRows.kindIn(row),
                            Sql.constant(Result.class, row.getString("result")),
                            row.getString("cause"),
                            row.getLong("attempts"));
                    builder.worked(
                            row.getLong("run"),
                            Instant.ofEpochMilli(row.getLong("first_start")),
                            Instant.ofEpochMilli(row.getLong("last_end")));
                });
        return builder.summary(undonePasses());
    }

    /** The hours or days in which attempts began, oldest first. {@code unit} is {@code HOURS} or {@code DAYS}. */
    public List<Period> periods(ChronoUnit unit, ZoneId zone) {
        Map<Instant, Totals> periods = new TreeMap<>();
        selection.query(
                "a.started / " + QUARTER_HOUR_MILLIS + " AS quarter, a.kind, a.result, COUNT(*) AS attempts",
                "AND a.inspection = 0 GROUP BY quarter, a.kind, a.result",
                row -> {
                    Instant start = Instant.ofEpochMilli(row.getLong("quarter") * QUARTER_HOUR_MILLIS)
                            .atZone(zone)
                            .truncatedTo(unit)
                            .toInstant();
                    periods.put(
                            start,
                            periods.getOrDefault(start, Totals.NONE)
                                    .plus(
                                            Sql.constant(Kind.class, row.getString("kind")),
                                            Sql.constant(Result.class, row.getString("result")),
                                            row.getLong("attempts")));
                });
        return periods.entrySet().stream()
                .map(period -> new Period(period.getKey(), period.getValue()))
                .toList();
    }

    /** At most this many lots, the most recent first. */
    public List<String> lots(int most) {
        List<String> lots = new ArrayList<>();
        selection.query(
                "a.lot",
                "AND a.lot <> '' GROUP BY a.lot ORDER BY MAX(a.id) DESC LIMIT " + most,
                row -> lots.add(row.getString("lot")));
        return lots;
    }

    /** At most this many attempts, newest first. */
    public List<UnitRecord> latest(int most) {
        List<UnitRecord> units = new ArrayList<>();
        read("ORDER BY a.id DESC LIMIT " + most, units::add);
        return units;
    }

    /** Every attempt, oldest first. */
    public void forEach(Consumer<? super UnitRecord> action) {
        read("ORDER BY a.id", action);
    }

    /** Every attempt but inspections and those that {@linkplain UnitRecord#confirmsPass confirm a pass}. */
    public void forEachUnit(Consumer<? super UnitRecord> action) {
        read("AND a.inspection = 0 AND NOT " + CONFIRMS_PASS + " ORDER BY a.id", action);
    }

    /** The attempts that confirm a pass. */
    public void forEachRecheck(Consumer<? super UnitRecord> action) {
        read("AND a.inspection = 0 AND " + CONFIRMS_PASS + " ORDER BY a.id", action);
    }

    /** The attempts of runs that only verified. */
    public void forEachInspection(Consumer<? super UnitRecord> action) {
        read("AND a.inspection = 1 ORDER BY a.id", action);
    }

    /** Writes every attempt as UTF-8 CSV that is safe to open in a spreadsheet. The stream stays open. */
    public void writeCsv(OutputStream out) throws IOException {
        UnitCsv.write(this, out);
    }

    /** Passes of a unit that is counted already, or whose last attempt did not pass. Only a unit that came back has any. */
    private long undonePasses() {
        String lastResult = "(SELECT b.result FROM " + selection.attempts() + " b WHERE b.serial = a.serial AND "
                + selection.hadEnded("b")
                + " AND NOT (b.inspection = 1 AND b.result = 'interrupted') ORDER BY b.id DESC LIMIT 1)";
        AtomicLong undone = new AtomicLong();
        selection.query(
                "COUNT(*) - COUNT(DISTINCT CASE WHEN " + lastResult + " = 'pass' THEN a.serial END) AS undone",
                "AND a.result = 'pass' AND a.kind <> 'recheck' AND EXISTS (SELECT 1 FROM attempts c WHERE c.serial = a.serial AND c.kind <> 'new')",
                row -> undone.set(row.getLong("undone")));
        return undone.get();
    }

    private void read(String rest, Consumer<? super UnitRecord> action) {
        UnitRows rows = new UnitRows();
        selection.query(UnitRows.COLUMNS, rest, row -> action.accept(rows.read(row)));
    }
}
