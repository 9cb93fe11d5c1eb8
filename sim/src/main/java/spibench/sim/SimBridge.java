package spibench.sim;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.bridge.Wiring;
import spibench.sim.board.Part;
import spibench.sim.board.Signal;

/** The simulated bridges, each with its own copy of the default wiring. */
public enum SimBridge {
    FT232H("AD3 AD0 AD1 none AD2", "AD4 AD5 AD6 AD7 AD2"),
    CH341A("D0 D3 D5 none D7", "D0 D3 D5 D1 D7"),
    /** A CH347F. It drives no display. */
    CH347("SCS0 SCK MOSI none MISO", "none none none none none");

    /** A CH347's SPI pins, in the order of their bits on the board. */
    private static final List<String> CH347_PINS = List.of("SCK", "MOSI", "MISO", "SCS0", "SCS1");

    private final String flashPins;
    private final String displayPins;

    /** Pins are listed in the order of {@link Signal}. */
    SimBridge(String flashPins, String displayPins) {
        this.flashPins = flashPins;
        this.displayPins = displayPins;
    }

    /** The pin of each of the part's signals. The board is wired the way the user says it is. */
    Map<Signal, Integer> pinsOf(Part part, Wiring wiring) {
        Map<Signal, String> names = new EnumMap<>(Signal.class);
        Iterator<String> usual = List.of((part.socket() == Part.Socket.FLASH ? flashPins : displayPins).split(" "))
                .iterator();
        for (Signal signal : Signal.values()) {
            names.put(signal, usual.next());
        }
        part.lineNames()
                .forEach((line, signal) ->
                        names.compute(signal, (key, pin) -> wiring.pins().getOrDefault(line, pin)));
        Map<Signal, Integer> pins = new EnumMap<>(Signal.class);
        names.forEach((signal, name) -> number(name).ifPresent(pin -> pins.put(signal, pin)));
        return pins;
    }

    private static OptionalInt number(String name) {
        int ch347Pin = CH347_PINS.indexOf(name.replaceFirst("^CS", "SCS"));
        if (ch347Pin >= 0) {
            return OptionalInt.of(ch347Pin);
        }
        Matcher pin = Pattern.compile("[AB]?(D|C|GPIO)(?:BUS)?([0-7])").matcher(name);
        if (!pin.matches()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of((pin.group(1).equals("D") ? 0 : Byte.SIZE) + Integer.parseInt(pin.group(2)));
    }
}
