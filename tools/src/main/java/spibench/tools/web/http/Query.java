package spibench.tools.web.http;

import io.javalin.config.JavalinConfig;
import io.javalin.config.Key;
import io.javalin.http.Context;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;

/** A request's query. Javalin passes over what it cannot decode, and a lost offset would move a write to address 0. */
public final class Query {
    private static final Key<List<String>> KNOWN = new Key<>("query-keys");

    private final List<Pair> pairs;

    private record Pair(String key, String value) {}

    private Query(List<Pair> pairs) {
        this.pairs = pairs;
    }

    /** Tells a server which keys its routes read. */
    public static void allow(JavalinConfig config, List<Routes> groups) {
        config.appData(
                KNOWN,
                groups.stream()
                        .flatMap(group -> group.queryKeys().stream())
                        .distinct()
                        .toList());
    }

    public static Query of(Context context) {
        return new Query(
                Stream.of(Objects.requireNonNullElse(context.queryString(), "").split("&"))
                        .filter(text -> !text.isEmpty())
                        .map(text -> pair(text, context.appData(KNOWN)))
                        .toList());
    }

    /** Empty if the key is absent or its value blank. */
    public Optional<String> value(String key) {
        List<String> values = values(key);
        if (values.size() > 1) {
            throw new InputException(Message.of("The query gives '{key}' more than once. Keep one.", key));
        }
        return values.stream().filter(value -> !value.isBlank()).findFirst();
    }

    public List<String> values(String key) {
        return pairs.stream()
                .filter(pair -> pair.key().equals(key))
                .map(Pair::value)
                .toList();
    }

    private static Pair pair(String text, List<String> known) {
        String[] parts = text.split("=", 2);
        String key = decode(parts[0]);
        if (!known.contains(key)) {
            throw new InputException(Message.of(
                    "Unknown key '{key}' in the query. The routes know {keys}.", key, String.join(", ", known)));
        }
        return new Pair(key, parts.length > 1 ? decode(parts[1]) : "");
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new InputException(
                            Message.of("'{text}' in the query is not URL-encoded. Write a percent sign as %25.", text))
                    .causedBy(malformed);
        }
    }
}
