package spibench.tools.json;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.function.Function;
import spibench.core.Names;

/** The JSON that users' scripts see: snake-case keys, enums in lower case, paths and instants as text, durations in seconds. */
public final class Json {
    private static final Gson GSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .disableHtmlEscaping()
            .serializeNulls()
            .registerTypeHierarchyAdapter(Enum.class, Json.<Enum<?>>asText(Names::of))
            .registerTypeHierarchyAdapter(Path.class, asText(Path::toString))
            .registerTypeAdapter(Instant.class, asText(Instant::toString))
            .registerTypeAdapter(Duration.class, (JsonSerializer<Duration>)
                    (time, type, context) -> new JsonPrimitive(BigDecimal.valueOf(time.toMillis(), 3)))
            .create();

    private Json() {}

    public static JsonObject tree(Object record) {
        return GSON.toJsonTree(record).getAsJsonObject();
    }

    /** One line of ASCII, which survives any console's code page. */
    public static String line(Object value) {
        String text = GSON.toJson(value);
        int plain = 0;
        while (plain < text.length() && text.charAt(plain) < 0x7F) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x7F) {
                line.append(c);
            } else {
                line.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return line.toString();
    }

    private static <T> JsonSerializer<T> asText(Function<T, String> text) {
        return (value, type, context) -> new JsonPrimitive(text.apply(value));
    }
}
