package spibench.station.internal.ledger;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import spibench.core.SpibenchException;
import spibench.station.internal.sql.Sql;
import spibench.station.serial.Field;
import spibench.station.serial.Series;

/** Finds a series' next free value. The counter only saves searching: the key of {@code serials} forbids a repeat. */
final class SerialCounter {
    private static final int LARGEST_STRIDE = 512;
    private static final String RANGE_MARK = " from ";

    private SerialCounter() {}

    /** Takes the next free value for an attempt. Call it within a writing transaction. */
    static String issue(Connection connection, Field field, Series series, long attempt) throws SQLException {
        Stock stock = stock(connection, field, series);
        String value = stock.next().orElseThrow(() -> stock.exhausted(SpibenchException.Kind.CHECK_FAILED));
        claim(connection, field.keyPrefix() + value, attempt);
        Sql.update(
                connection,
                "INSERT INTO counters (series, next_position) VALUES (?, ?)"
                        + " ON CONFLICT (series) DO UPDATE SET next_position = excluded.next_position",
                field.keyPrefix() + series.name() + (series.end().isPresent() ? RANGE_MARK + series.start() : ""),
                stock.position() + Math.min(series.step(), Long.MAX_VALUE - stock.position()));
        return value;
    }

    static void claim(Connection connection, String key, long attempt) throws SQLException {
        Sql.update(connection, "INSERT INTO serials (serial, attempt) VALUES (?, ?)", key, attempt);
    }

    /** In any letter case. */
    static boolean isIssued(Connection connection, String serial) throws SQLException {
        return !issuedAmong(connection, List.of(serial.toUpperCase(Locale.ROOT)))
                .isEmpty();
    }

    /** The count is exact near the series' end. Further from it, values that were issued out of turn are not looked for. */
    static Stock stock(Connection connection, Field field, Series series) throws SQLException {
        long position = series.positionFrom(reached(connection, field.keyPrefix() + series.name(), series));
        for (int stride = 1; series.countFrom(position) > 0; stride = Math.min(LARGEST_STRIDE, stride * 8)) {
            List<String> keys = keysFrom(
                    field, series, position, series.countFrom(position) <= LARGEST_STRIDE ? LARGEST_STRIDE : stride);
            Set<String> issued = issuedAmong(connection, keys);
            long skipped = keys.stream().takeWhile(issued::contains).count();
            if (skipped < keys.size()) {
                return new Stock(
                        field, series, position + skipped * series.step(), series.countFrom(position) - issued.size());
            }
            position += skipped * series.step();
        }
        return new Stock(field, series, position, 0);
    }

    /** A range with an end has a counter of its own, so that it does not use up the ranges that lie wholly below it. */
    private static long reached(Connection connection, String name, Series series) throws SQLException {
        Pattern counters = Pattern.compile(Pattern.quote(name) + "(?:" + RANGE_MARK + "([0-9]+))?");
        AtomicLong reached = new AtomicLong();
        Sql.query(
                connection,
                "SELECT series, next_position FROM counters WHERE SUBSTR(series, 1, " + name.length() + ") = ?",
                row -> {
                    Matcher counter = counters.matcher(row.getString("series"));
                    if (counter.matches()
                            && (counter.group(1) == null
                                    || Long.parseLong(counter.group(1))
                                            <= series.end().orElse(Long.MAX_VALUE))) {
                        reached.accumulateAndGet(row.getLong("next_position"), Math::max);
                    }
                },
                name);
        return reached.get();
    }

    /** Those of the keys, which are in capitals, that were issued in any letter case. */
    private static Set<String> issuedAmong(Connection connection, List<String> keys) throws SQLException {
        Set<String> issued = new HashSet<>();
        Sql.query(
                connection,
                "SELECT serial FROM serials WHERE UPPER(serial) IN (" + Sql.marks(keys.size()) + ")",
                row -> issued.add(row.getString("serial").toUpperCase(Locale.ROOT)),
                keys.toArray());
        return issued;
    }

    private static List<String> keysFrom(Field field, Series series, long position, int most) {
        return LongStream.range(0, Math.min(most, series.countFrom(position)))
                .mapToObj(index ->
                        (field.keyPrefix() + series.at(position + index * series.step())).toUpperCase(Locale.ROOT))
                .toList();
    }
}
