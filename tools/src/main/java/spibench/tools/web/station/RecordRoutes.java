package spibench.tools.web.station;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.records.Database;
import spibench.station.records.Filter;
import spibench.station.records.Records;
import spibench.station.records.Summary;
import spibench.station.records.UnitRecord;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;

/** The station's records: their figures, the latest attempts, and all of them as CSV. */
public final class RecordRoutes implements Routes {
    private static final int MOST_UNITS = 100;
    private static final int MOST_LOTS = 200;
    private static final Duration LONGEST_IN_HOURS = Duration.ofDays(3);

    private final Database database;

    /** {@code period} is the length of each of the {@code periods}. There is no summary until the database exists. */
    private record Figures(
            String database, @Nullable Summary summary, ChronoUnit period, List<Records.Period> periods) {}

    private record Units(List<UnitRecord> units) {}

    private record Lots(List<String> lots) {}

    public RecordRoutes(Database database) {
        this.database = database;
    }

    @Override
    public List<String> queryKeys() {
        return List.of("serial", "lot", "since", "until", "zone");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/records", this::figures);
        routes.get(
                "/api/records/units",
                context -> Replies.ok(
                        context,
                        new Units(
                                database.isMissing()
                                        ? List.of()
                                        : select(context).latest(MOST_UNITS))));
        routes.get(
                "/api/records/lots",
                context -> Replies.ok(
                        context,
                        new Lots(
                                database.isMissing()
                                        ? List.of()
                                        : select(context).lots(MOST_LOTS))));
        routes.get("/api/station/units.csv", this::sendCsv);
    }

    private void figures(Context context) {
        ZoneId zone = zone(Query.of(context));
        if (database.isMissing()) {
            Replies.ok(context, new Figures(database.toString(), null, ChronoUnit.HOURS, List.of()));
            return;
        }
        Records records = select(context);
        Summary summary = records.summary();
        boolean brief = summary.from() == null
                || summary.to() == null
                || Duration.between(summary.from(), summary.to()).compareTo(LONGEST_IN_HOURS) <= 0;
        ChronoUnit period = brief ? ChronoUnit.HOURS : ChronoUnit.DAYS;
        Replies.ok(context, new Figures(database.toString(), summary, period, records.periods(period, zone)));
    }

    private void sendCsv(Context context) throws IOException {
        Records records = select(context);
        try {
            records.writeCsv(Replies.download(context, "units.csv", "text/csv; charset=utf-8")
                    .outputStream());
        } catch (SpibenchException failure) {
            Replies.breakOff(context, failure);
        }
    }

    private Records select(Context context) {
        Query query = Query.of(context);
        return Records.select(
                database,
                new Filter(
                        query.value("serial"),
                        query.value("lot"),
                        Optional.empty(),
                        query.value("since").map(RecordRoutes::instant),
                        query.value("until").map(RecordRoutes::instant)));
    }

    private static Instant instant(String text) {
        try {
            // The records count milliseconds, which do not reach as far as an Instant.
            return Instant.ofEpochMilli(Instant.parse(text).toEpochMilli());
        } catch (DateTimeException | ArithmeticException malformed) {
            throw new InputException(Message.of("'{text}' is not a time. Write it as 2025-01-31T08:00:00Z.", text))
                    .causedBy(malformed);
        }
    }

    /** A browser may know a zone that this Java does not, and the server's own is then the best guess. */
    private static ZoneId zone(Query query) {
        return query.value("zone")
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .map(ZoneId::of)
                .orElseGet(ZoneId::systemDefault);
    }
}
