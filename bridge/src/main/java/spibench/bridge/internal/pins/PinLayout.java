package spibench.bridge.internal.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import spibench.bridge.Line;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * A bridge's pins, numbered by their bit in its port.
 *
 * @param outputs how many pins, from bit 0, can be driven
 * @param defaults the pin of each role that has one
 */
public record PinLayout(List<String> names, int outputs, Map<Line.Role, Integer> defaults) {

    public static final PinLayout CH341A = new PinLayout(
            numbered("D"),
            6,
            Map.of(
                    Line.Role.SELECT,
                    0,
                    Line.Role.CLOCK,
                    3,
                    Line.Role.DATA,
                    5,
                    Line.Role.CONTROL,
                    1,
                    Line.Role.SENSE,
                    7));

    /** Lines keep off AD0, whose clock pulses time their waits, and off the flash's chip select. */
    public static PinLayout mpsse(boolean highByte) {
        List<String> names = new ArrayList<>(numbered("AD"));
        if (highByte) {
            names.addAll(numbered("AC"));
        }
        return new PinLayout(
                List.copyOf(names),
                names.size(),
                Map.of(
                        Line.Role.SELECT,
                        4,
                        Line.Role.CLOCK,
                        5,
                        Line.Role.DATA,
                        6,
                        Line.Role.CONTROL,
                        7,
                        Line.Role.SENSE,
                        2));
    }

    /** The pin with this name; FTDI's long names and the D and C of breakout boards are understood too. */
    int number(String name) {
        String shortName = name.replace("BUS", "");
        for (String spelling : List.of(shortName, "A" + shortName, shortName.replaceFirst("^B", "A"))) {
            if (names.contains(spelling)) {
                return names.indexOf(spelling);
            }
        }
        throw new InputException(
                Message.of("This bridge has no pin '{pin}'. Its pins are {pins}.", name, String.join(", ", names)));
    }

    private static List<String> numbered(String prefix) {
        List<String> names = new ArrayList<>();
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            names.add(prefix + bit);
        }
        return List.copyOf(names);
    }
}
