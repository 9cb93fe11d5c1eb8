package spibench.tools.web.http;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.Numbers;

/** A request's body, read within a limit: the bytes of an upload, or a JSON object with checked keys. */
public final class Body {
    private static final int LARGEST_JSON = 64 * Numbers.KIB;

    private final JsonObject object;

    private Body(JsonObject object) {
        this.object = object;
    }

    /** The JSON object, which may have only these keys. No body counts as an empty object. */
    public static Body of(Context context, String... keys) {
        String text = decode(bytes(context, LARGEST_JSON));
        if (!(parse(text.isBlank() ? "{}" : text) instanceof JsonObject object)) {
            throw new InputException(
                    Message.of("The request's body is not a JSON object. Send keys and values in braces."));
        }
        for (String key : object.keySet()) {
            if (!List.of(keys).contains(key)) {
                throw new InputException(
                        keys.length == 0
                                ? Message.of("Unknown key '{key}'. This route takes none.", key)
                                : Message.of(
                                        "Unknown key '{key}'. This route takes {keys}.", key, String.join(", ", keys)));
            }
        }
        return new Body(object);
    }

    /** A declared length over the limit is refused unread, and an undeclared one as soon as it passes the limit. */
    public static byte[] bytes(Context context, int limit) {
        try {
            if (context.req().getContentLengthLong() <= limit) {
                InputStream in = context.req().getInputStream();
                byte[] bytes = in.readNBytes(limit);
                if (in.read() < 0) {
                    return bytes;
                }
            }
        } catch (IOException broken) {
            throw new InputException(Message.of("The request's body broke off. Send it again.")).causedBy(broken);
        }
        throw new Refusal(
                HttpStatus.CONTENT_TOO_LARGE,
                FailureCode.TOO_LARGE,
                Message.of(
                        "The server takes at most {limit} here. Use the command line for more.", Numbers.size(limit)));
    }

    public boolean has(String key) {
        return object.has(key) && !object.get(key).isJsonNull();
    }

    public String text(String key) {
        return text(key, object.get(key));
    }

    public Optional<String> optionalText(String key) {
        return has(key) ? Optional.of(text(key)) : Optional.empty();
    }

    /** False if the key is absent. */
    public boolean flag(String key) {
        return has(key)
                && primitive(key, object.get(key), JsonPrimitive::isBoolean, Message.of("true or false"))
                        .getAsBoolean();
    }

    public int number(String key) {
        return primitive(
                        key,
                        object.get(key),
                        value -> value.isNumber() && value.getAsString().matches("[0-9]{1,9}"),
                        Message.of("a whole number from 0 up"))
                .getAsInt();
    }

    public <E extends Enum<E>> E choice(String key, Class<E> type) {
        return Names.parse(type, key, text(key));
    }

    /** Empty if the key is absent. */
    public List<String> texts(String key) {
        if (!has(key)) {
            return List.of();
        }
        if (!object.get(key).isJsonArray()) {
            throw new InputException(Message.of("Give '{key}' as a list.", key));
        }
        return object.getAsJsonArray(key).asList().stream()
                .map(item -> text(key, item))
                .toList();
    }

    private static String text(String key, @Nullable JsonElement value) {
        return primitive(key, value, JsonPrimitive::isString, Message.of("text"))
                .getAsString();
    }

    private static JsonPrimitive primitive(
            String key, @Nullable JsonElement value, Predicate<JsonPrimitive> fits, Message kind) {
        if (value instanceof JsonPrimitive primitive && fits.test(primitive)) {
            return primitive;
        }
        throw new InputException(Message.of("Give '{key}' as {kind}.", key, kind));
    }

    /** Strict, or a lot sent in GBK would be recorded as replacement characters. */
    private static String decode(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException malformed) {
            throw new InputException(Message.of("The request's body is not UTF-8. Send it in that encoding."))
                    .causedBy(malformed);
        }
    }

    private static JsonElement parse(String text) {
        try {
            return JsonParser.parseString(text);
        } catch (JsonParseException malformed) {
            throw new InputException(Message.of("The request's body is not valid JSON. Check its quotes and brackets."))
                    .causedBy(malformed);
        }
    }
}
