package spibench.station;

import java.util.Optional;
import spibench.core.SpibenchException;
import spibench.station.internal.ledger.Stock;
import spibench.station.internal.ledger.StockPreview;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.station.serial.Field;
import spibench.station.serial.Serials;
import spibench.station.serial.Series;

/** The serial that the next new unit would get. Nothing is reserved, so another station may take it first. */
public final class NextSerial {
    private NextSerial() {}

    /**
     * Empty if the recipe has no serial, or takes scanned ones.
     *
     * @throws SpibenchException if no serial is left, or the database cannot be read
     */
    public static Optional<String> of(Recipe recipe, Database database) {
        Optional<Field> serial = recipe.job().serials().map(Serials::serial);
        if (serial.isEmpty() || !(serial.get().source() instanceof Series series)) {
            return Optional.empty();
        }
        Stock stock = StockPreview.of(database.engine(), serial.get(), series);
        return Optional.of(stock.next().orElseThrow(() -> stock.exhausted(SpibenchException.Kind.CHECK_FAILED)));
    }
}
