package spibench.station.internal.sql;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.core.Names;

/** Statements with bound values. Enums are stored by their names in lower case. */
public final class Sql {
    private static final int ROWS_PER_FETCH = 2_000;

    /** Takes each row of a result. */
    @FunctionalInterface
    public interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    private Sql() {}

    public static void update(Connection connection, String sql, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            statement.execute();
        }
    }

    public static void query(Connection connection, String sql, RowReader reader, @Nullable Object... values)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            statement.setFetchSize(ROWS_PER_FETCH);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    reader.read(rows);
                }
            }
        }
    }

    /** The first column of every row. */
    public static List<Long> numbers(Connection connection, String sql, @Nullable Object... values)
            throws SQLException {
        List<Long> numbers = new ArrayList<>();
        query(connection, sql, row -> numbers.add(row.getLong(1)), values);
        return numbers;
    }

    public static Optional<Long> number(Connection connection, String sql, @Nullable Object... values)
            throws SQLException {
        return numbers(connection, sql, values).stream().findFirst();
    }

    /** As many question marks as an {@code IN} list needs. */
    public static String marks(int count) {
        return String.join(", ", Collections.nCopies(count, "?"));
    }

    public static <E extends Enum<E>> E constant(Class<E> type, String stored) {
        return Enum.valueOf(type, stored.toUpperCase(Locale.ROOT));
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i] instanceof Enum<?> constant ? Names.of(constant) : values[i];
            // PostgreSQL cannot store a NUL, which a device's or a file's text may hold.
            statement.setObject(i + 1, value instanceof String text ? text.replace('\0', '?') : value);
        }
    }
}
