package spibench.tools.wording;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import spibench.core.Message;

/** A front end's own words for the templates of {@link Message}s. A template that it lacks keeps its English. */
public final class Wording {
    /** A folder of wording has at most one JSON file for each of these, from template to replacement. */
    public static final List<String> AREAS =
            List.of("core", "files", "bridge", "flash", "fonts", "scan", "displays", "station", "decode", "web");

    private final Map<String, String> replacements;

    private Wording(Map<String, String> replacements) {
        this.replacements = Map.copyOf(replacements);
    }

    /** Reads a folder of resources under {@code spibench/tools}, such as {@code web/wording/zh}. */
    public static Wording read(String folder) {
        Map<String, String> replacements = new HashMap<>();
        for (String area : AREAS) {
            try (InputStream file =
                    Wording.class.getResourceAsStream("/spibench/tools/" + folder + "/" + area + ".json")) {
                if (file != null) {
                    JsonParser.parseReader(new InputStreamReader(file, StandardCharsets.UTF_8))
                            .getAsJsonObject()
                            .asMap()
                            .forEach((template, words) -> replacements.put(template, words.getAsString()));
                }
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return new Wording(replacements);
    }

    public String word(Message message) {
        return message.word(template -> replacements.getOrDefault(template, template));
    }

    /** From each template to its replacement. */
    public Map<String, String> replacements() {
        return replacements;
    }
}
