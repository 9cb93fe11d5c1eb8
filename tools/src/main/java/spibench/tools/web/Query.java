package spibench.tools.web;

import io.javalin.http.Context;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.core.InputException;

/** A request's query. Javalin passes over what it cannot decode, and a lost offset would move a write to address 0. */
final class Query {
    private static final List<String> KEYS =
            List.of("bridge", "chip", "model", "name", "offset", "format", "option", "lot");

    private final List<Pair> pairs;

    private record Pair(String key, String value) {}

    private Query(List<Pair> pairs) {
        this.pairs = pairs;
    }

    static Query of(Context context) {
        return new Query(
                Stream.of(Objects.requireNonNullElse(context.queryString(), "").split("&"))
                        .filter(text -> !text.isEmpty())
                        .map(Query::pair)
                        .toList());
    }

    /** Empty if the key is absent or its value blank. */
    Optional<String> value(String key) {
        List<String> values = values(key);
        if (values.size() > 1) {
            throw new InputException("The query gives '" + key + "' more than once. Keep one.");
        }
        return values.stream().filter(value -> !value.isBlank()).findFirst();
    }

    List<String> values(String key) {
        return pairs.stream()
                .filter(pair -> pair.key().equals(key))
                .map(Pair::value)
                .toList();
    }

    private static Pair pair(String text) {
        String[] parts = text.split("=", 2);
        String key = decode(parts[0]);
        if (!KEYS.contains(key)) {
            throw new InputException(
                    "Unknown key '" + key + "' in the query. The routes know " + String.join(", ", KEYS) + ".");
        }
        return new Pair(key, parts.length > 1 ? decode(parts[1]) : "");
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new InputException("'" + text + "' in the query is not URL-encoded. Write a percent sign as %25.")
                    .causedBy(malformed);
        }
    }
}
