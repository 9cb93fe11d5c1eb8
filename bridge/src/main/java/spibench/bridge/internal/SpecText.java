package spibench.bridge.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import spibench.core.InputException;
import spibench.core.Message;

/** The text that names a programmer: a name, and keys after a colon, as in {@code ft232h:serial=A1,port=B}. */
public final class SpecText {
    private final String name;
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    public SpecText(String text) {
        String[] halves = text.split(":", 2);
        name = halves[0].strip().toLowerCase(Locale.ROOT);
        if (halves.length == 1 || halves[1].isEmpty()) {
            return;
        }
        for (String entry : halves[1].split(",", -1)) {
            String[] sides = entry.split("=", 2);
            if (sides.length != 2 || sides[0].isBlank() || sides[1].isEmpty()) {
                throw new InputException(Message.of(
                        "'{entry}' in '{text}' is not KEY=VALUE. Write keys as in ft232h:serial=A1,port=B.",
                        entry,
                        text));
            }
            values.computeIfAbsent(sides[0].strip().toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                    .add(sides[1]);
        }
    }

    public String name() {
        return name;
    }

    /** Refuses any other key. */
    public SpecText allow(String... known) {
        for (String key : values.keySet()) {
            if (!List.of(known).contains(key)) {
                throw new InputException(Message.of(
                        "{programmer} has no key '{key}'. Its keys are: {keys}.", name, key, String.join(", ", known)));
            }
        }
        return this;
    }

    /** The value of a key that may stand once. */
    public Optional<String> value(String key) {
        if (all(key).size() > 1) {
            throw new InputException(
                    Message.of("The key '{key}' of {programmer} is given twice. Give it once.", key, name));
        }
        return all(key).stream().findFirst();
    }

    public List<String> all(String key) {
        return List.copyOf(values.getOrDefault(key, List.of()));
    }
}
