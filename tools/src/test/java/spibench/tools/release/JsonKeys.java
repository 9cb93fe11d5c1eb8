package spibench.tools.release;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Describes JSON by the path and the type of each key, as in {@code steps[].verdict: text}. */
final class JsonKeys {
    private static final String NULL = ": null";

    /** Scripts branch on these, so the value is promised as well. */
    private static final Set<String> KEYWORDS = Set.of("ok", "code", "job.kind", "job.problem.code");

    private JsonKeys() {}

    static SortedSet<String> of(String prefix, JsonElement json) {
        SortedSet<String> lines = new TreeSet<>();
        visit(
                "",
                json,
                (path, value) -> lines.add(prefix + path + ": " + (KEYWORDS.contains(path) ? value : typeOf(value))));
        return lines;
    }

    /** A key that is null on either side only has to exist. */
    static List<String> gone(Collection<String> released, Collection<String> current) {
        return released.stream()
                .filter(line -> !current.contains(line))
                .filter(line -> current.stream().noneMatch(now -> agreeButForNull(line, now)))
                .toList();
    }

    static void visit(String path, JsonElement json, BiConsumer<String, JsonElement> visitor) {
        if (!path.isEmpty()) {
            visitor.accept(path, json);
        }
        if (json.isJsonObject()) {
            json.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) -> visit(path.isEmpty() ? key : path + "." + key, value, visitor));
        } else if (json.isJsonArray()) {
            json.getAsJsonArray().forEach(item -> visit(path + "[]", item, visitor));
        }
    }

    private static boolean agreeButForNull(String one, String other) {
        return (one.endsWith(NULL) || other.endsWith(NULL)) && one.split(": ", 2)[0].equals(other.split(": ", 2)[0]);
    }

    private static String typeOf(JsonElement value) {
        if (value instanceof JsonPrimitive plain) {
            return plain.isString() ? "text" : plain.isNumber() ? "number" : "boolean";
        }
        return value.isJsonNull() ? "null" : value.isJsonArray() ? "list" : "object";
    }
}
