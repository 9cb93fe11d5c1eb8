package spibench.tools.usecase.station;

import java.time.Duration;
import java.util.Optional;
import spibench.core.SpibenchException;
import spibench.station.Snapshot;
import spibench.station.records.Database;
import spibench.station.records.Filter;
import spibench.station.records.Records;
import spibench.station.records.Totals;

/** A lot's totals from the records, read again only when they may have changed. */
final class LotTotals {
    /** Other stations may add to the lot. */
    private static final Duration LONGEST_AGE = Duration.ofSeconds(10);

    /** A large lot is counted less often, so that counting takes at most one part in this many of the time. */
    private static final int REST_FACTOR = 10;

    private final Database database;
    private String lot = "";
    private Totals runTotals = Totals.NONE;
    private Optional<Totals> totals = Optional.empty();
    private long readNanos;
    private long restNanos;

    LotTotals(Database database) {
        this.database = database;
    }

    synchronized Optional<Totals> of(String wanted, Snapshot run) {
        long age = System.nanoTime() - readNanos;
        boolean stale = age > restNanos && (!run.totals().equals(runTotals) || age > LONGEST_AGE.toNanos());
        if (!wanted.equals(lot)) {
            lot = wanted;
            totals = Optional.empty();
            stale = true;
        }
        if (stale && !lot.isEmpty() && run.stage() != Snapshot.Stage.PAUSED) {
            long began = System.nanoTime();
            totals = read();
            runTotals = run.totals();
            readNanos = System.nanoTime();
            restNanos = (readNanos - began) * REST_FACTOR;
        }
        return totals;
    }

    private Optional<Totals> read() {
        try {
            return Optional.of(
                    Records.select(database, Filter.ofLot(lot)).summary().totals());
        } catch (SpibenchException notMadeYetOrAway) {
            return Optional.empty(); // starting the line says what is wrong with it
        }
    }
}
