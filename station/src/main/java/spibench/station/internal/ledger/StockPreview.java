package spibench.station.internal.ledger;

import java.sql.Connection;
import java.sql.SQLException;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.Schema;
import spibench.station.serial.Field;
import spibench.station.serial.Series;

/** A series' stock outside a run. It only reads, so it neither makes nor migrates a database. */
public final class StockPreview {
    private StockPreview() {}

    public static Stock of(Engine engine, Field field, Series series) {
        Stock untouched = new Stock(field, series, series.start(), series.countFrom(series.start()));
        if (engine.isMissing()) {
            return untouched;
        }
        try (Connection connection = engine.connect(Engine.Access.READ)) {
            if (!engine.findTables(connection, false)) {
                return untouched;
            }
            Schema.read(engine, connection); // refuses a later version
            return SerialCounter.stock(connection, field, series);
        } catch (SQLException failure) {
            throw engine.unusable(failure);
        }
    }
}
