package spibench.sim.flash;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;

/** The {@code key=value} words that describe a chip, as in {@code parts.properties}. A later word replaces an earlier one. */
final class ModelWords {
    static final ModelWords NONE = new ModelWords(Map.of());

    private static final Set<String> KEYS = Set.of(
            "id",
            "size",
            "real-size",
            "timing",
            "user",
            "page",
            "has",
            "erase",
            "protect",
            "read2",
            "read3",
            "quirks",
            "locks",
            "uid",
            "sfdp",
            "sfdp-size",
            "sfdp-erase",
            "qer");
    private static final Properties PARTS = readParts();

    private final Map<String, String> values;

    private ModelWords(Map<String, String> values) {
        this.values = values;
    }

    static List<String> partNames() {
        return PARTS.stringPropertyNames().stream().sorted().toList();
    }

    /** {@code key+=more} adds to a list, and {@code like=PART} takes all of that part's words. */
    ModelWords with(String words) {
        Map<String, String> next = new HashMap<>(values);
        for (String word : words.strip().split("\\s+", -1)) {
            String[] sides = word.split("\\+?=", 2);
            if (sides.length == 2 && sides[0].equals("like") && PARTS.containsKey(sides[1])) {
                next.putAll(NONE.with(PARTS.getProperty(sides[1])).values);
            } else if (sides.length == 2 && KEYS.contains(sides[0])) {
                boolean adds = word.charAt(sides[0].length()) == '+';
                next.merge(sides[0], sides[1], (earlier, later) -> adds ? earlier + "," + later : later);
            } else {
                throw new IllegalArgumentException("A chip model has no word '" + word + "'");
            }
        }
        return new ModelWords(next);
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key)).filter(value -> !value.isEmpty());
    }

    List<String> list(String key, char separator) {
        return text(key)
                .map(value -> List.of(value.split(String.valueOf(separator), -1)))
                .orElse(List.of());
    }

    private static Properties readParts() {
        try (InputStream in = Objects.requireNonNull(ModelWords.class.getResourceAsStream("parts.properties"))) {
            Properties parts = new Properties();
            parts.load(in);
            return parts;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
