package spibench.station.internal.sql;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@code fields} column: a line of {@code name=value} for each field of a unit other than its serial. */
public final class FieldValues {
    private FieldValues() {}

    public static String store(Map<String, String> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + "=" + value.getValue())
                .collect(Collectors.joining("\n"));
    }

    public static Map<String, String> read(@Nullable String stored) {
        if (stored == null || stored.isEmpty()) {
            return Map.of();
        }
        Map<String, String> values = new LinkedHashMap<>();
        stored.lines()
                .map(line -> line.split("=", 2))
                .filter(sides -> sides.length == 2)
                .forEach(sides -> values.put(sides[0], sides[1]));
        return Collections.unmodifiableMap(values);
    }
}
