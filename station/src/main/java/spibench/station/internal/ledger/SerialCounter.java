package spibench.station.internal.ledger;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import spibench.core.FailureCode;
import spibench.core.SpibenchException;
import spibench.station.internal.sql.Sql;
import spibench.station.serial.SerialSeries;

/** Finds a series' next free serial. The counter only saves searching: the key of {@code serials} forbids a repeat. */
final class SerialCounter {
    private static final int LARGEST_STRIDE = 512;

    private SerialCounter() {}

    /** Takes the next free serial for an attempt. Call it within a writing transaction. */
    static String issue(Connection connection, SerialSeries series, long attempt) throws SQLException {
        long position = firstFree(connection, series);
        String serial = series.at(position)
                .orElseThrow(() -> new SpibenchException(FailureCode.SERIALS_EXHAUSTED, series.whyEnded(position)));
        Sql.update(connection, "INSERT INTO serials (serial, attempt) VALUES (?, ?)", serial, attempt);
        Sql.update(
                connection,
                "INSERT INTO counters (series, next_position) VALUES (?, ?)"
                        + " ON CONFLICT (series) DO UPDATE SET next_position = excluded.next_position",
                series.name(),
                position + 1);
        return serial;
    }

    /** The position of the first serial that was never issued, or of the series' end. */
    static long firstFree(Connection connection, SerialSeries series) throws SQLException {
        long position = Math.max(
                series.start(),
                Sql.number(connection, "SELECT next_position FROM counters WHERE series = ?", series.name())
                        .orElse(0L));
        for (int stride = 1; ; stride = Math.min(LARGEST_STRIDE, stride * 8)) {
            List<String> candidates = Stream.iterate(position, next -> next + 1)
                    .limit(stride)
                    .map(series::at)
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toList();
            Set<String> issued = issuedAmong(connection, candidates);
            long skipped = candidates.stream().takeWhile(issued::contains).count();
            position += skipped;
            if (skipped < stride) {
                return position;
            }
        }
    }

    private static Set<String> issuedAmong(Connection connection, List<String> serials) throws SQLException {
        Set<String> issued = new HashSet<>();
        if (!serials.isEmpty()) {
            Sql.query(
                    connection,
                    "SELECT serial FROM serials WHERE serial IN (" + Sql.marks(serials.size()) + ")",
                    row -> issued.add(row.getString("serial")),
                    serials.toArray());
        }
        return issued;
    }
}
