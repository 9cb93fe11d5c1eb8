package spibench.bridge;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import spibench.core.InputException;

/**
 * Where the user's wiring differs from the default.
 *
 * @param pins a pin's name such as {@code AD3}, or {@link #NONE}, for each line's name
 */
public record Wiring(Map<String, String> pins) {
    public static final Wiring DEFAULT = new Wiring(Map.of());

    /** Stands for the pin of a line that is not wired. */
    public static final String NONE = "NONE";

    public Wiring {
        pins = Map.copyOf(pins);
    }

    /** Reads a list such as {@code cs=AD3,rd=none}. */
    public static Wiring parse(String text) {
        Map<String, String> pins = new HashMap<>();
        for (String entry : text.split(",", -1)) {
            String[] sides = entry.split("=", -1);
            if (sides.length != 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new InputException("'" + entry + "' is not LINE=PIN. Write pins as cs=AD3,rd=none.");
            }
            String line = sides[0].strip().toLowerCase(Locale.ROOT).replace("#", "");
            if (pins.put(line, sides[1].strip().toUpperCase(Locale.ROOT)) != null) {
                throw new InputException("The line '" + line + "' is given two pins. Name it once.");
            }
        }
        return new Wiring(pins);
    }
}
