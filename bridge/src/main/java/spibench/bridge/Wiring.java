package spibench.bridge;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * Where the user's wiring differs from the default.
 *
 * @param pins a pin's name such as {@code AD3}, or {@link #NONE}, for each line's name. Letter case does not
 *     matter
 */
public record Wiring(Map<String, String> pins) {
    public static final Wiring DEFAULT = new Wiring(Map.of());

    /** Stands for the pin of a line that is not wired. */
    public static final String NONE = "NONE";

    /**
     * Brings the names to one spelling.
     *
     * @throws InputException if two keys name the same line
     */
    public Wiring {
        Map<String, String> spelled = new HashMap<>();
        pins.forEach((line, pin) -> put(spelled, line, pin));
        pins = Map.copyOf(spelled);
    }

    /**
     * Reads a list such as {@code cs=AD3,rd=none}.
     *
     * @throws InputException if it is no such list, or names a line twice
     */
    public static Wiring parse(String text) {
        Map<String, String> pins = new HashMap<>();
        for (String entry : text.split(",", -1)) {
            String[] sides = entry.split("=", -1);
            if (sides.length != 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new InputException(Message.of("'{entry}' is not LINE=PIN. Write pins as cs=AD3,rd=none.", entry));
            }
            put(pins, sides[0], sides[1]);
        }
        return new Wiring(pins);
    }

    private static void put(Map<String, String> pins, String line, String pin) {
        String name = line.strip().toLowerCase(Locale.ROOT).replace("#", "");
        if (pins.put(name, pin.strip().toUpperCase(Locale.ROOT)) != null) {
            throw new InputException(Message.of("The line '{line}' is given two pins. Name it once.", name));
        }
    }
}
