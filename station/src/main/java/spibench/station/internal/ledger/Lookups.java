package spibench.station.internal.ledger;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import spibench.devices.Range;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.Sql;
import spibench.station.serial.Field;
import spibench.station.serial.Serials;
import spibench.station.serial.Series;

/** What a running station asks of the records. Each method waits while the database is away, and throws if it is lost. */
public final class Lookups {
    private static final int UNMARKED_SEARCHED = 500;

    private final Session session;
    private final Engine engine;

    Lookups(Session session, Engine engine) {
        this.session = session;
        this.engine = engine;
    }

    /** Empty if no unit was given this serial. */
    public Optional<History> historyOf(String serial) {
        return session.read(link -> History.read(link, engine, serial));
    }

    /** In any letter case. */
    public boolean isIssued(String serial) {
        return session.read(link -> SerialCounter.isIssued(link, serial));
    }

    /** Up to two of the serials that chips with this unique ID were given. Counterfeit chips often share an ID. */
    public List<String> serialsOfChip(String uid) {
        return texts("SELECT DISTINCT serial FROM attempts WHERE chip_uid = ? AND serial IS NOT NULL LIMIT 2", uid);
    }

    /** The latest serials whose write may have been cut short. */
    public List<String> unmarkedSerials() {
        return texts("SELECT serial FROM attempts WHERE unmarked = 1 AND serial IS NOT NULL ORDER BY id DESC LIMIT "
                + UNMARKED_SEARCHED);
    }

    /** Where the recipes that have used this database keep a serial as text. */
    public List<Range> serialFields() {
        return session.read(link -> {
            List<Range> ranges = new ArrayList<>();
            Sql.query(
                    link,
                    "SELECT address, length FROM serial_fields",
                    row -> ranges.add(new Range(row.getInt("address"), row.getInt("length"))));
            return ranges;
        });
    }

    /** When the latest attempt began; empty if there is none. */
    public Optional<Instant> latestTime() {
        return session.read(link -> Sql.number(link, "SELECT started FROM attempts ORDER BY started DESC LIMIT 1"))
                .map(Instant::ofEpochMilli);
    }

    /** For each field that has a series. */
    public List<Stock> stocks(Serials serials) {
        return session.read(link -> {
            List<Stock> stocks = new ArrayList<>();
            for (Field field : serials.fields()) {
                if (field.source() instanceof Series series) {
                    stocks.add(SerialCounter.stock(link, field, series));
                }
            }
            return stocks;
        });
    }

    private List<String> texts(String query, Object... values) {
        return session.read(link -> {
            List<String> serials = new ArrayList<>();
            Sql.query(link, query, row -> serials.add(row.getString("serial")), values);
            return serials;
        });
    }
}
