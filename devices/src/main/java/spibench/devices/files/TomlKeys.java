package spibench.devices.files;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One parsed table. A value is a string, a number, a boolean, a list of values, or another such table. */
final class TomlKeys {
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private final int line;

    TomlKeys(int line) {
        this.line = line;
    }

    void put(String key, Object value, int keyLine) {
        values.put(key, value);
        lines.put(key, keyLine);
    }

    /** In the order of the file. */
    Set<String> names() {
        return values.keySet();
    }

    @Nullable
    Object get(String key) {
        return values.get(key);
    }

    int line() {
        return line;
    }

    int lineOf(String key) {
        return lines.getOrDefault(key, line);
    }
}
