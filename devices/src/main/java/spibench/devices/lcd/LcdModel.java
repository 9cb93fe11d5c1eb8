package spibench.devices.lcd;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import spibench.core.InputException;
import spibench.core.Message;

/** The packages of the chip, as far as a program can tell them apart. */
public enum LcdModel {
    /** The 64-pin GN1622B and GN1622C, the HT1622 and the TM1622. */
    GN1622(32),
    /** The 44-pin package, which has 24 SEG lines and no buzzer pins. */
    GN1622A(24);

    private static final List<String> FULL_SIZE = List.of("gn1622", "gn1622b", "gn1622c", "ht1622", "tm1622");

    private final int segs;

    LcdModel(int segs) {
        this.segs = segs;
    }

    /**
     * The model for the marking on a chip, in any letter case.
     *
     * @throws InputException if it is not known
     */
    public static LcdModel named(String name) {
        if (name.equalsIgnoreCase(GN1622A.name())) {
            return GN1622A;
        }
        if (FULL_SIZE.contains(name.toLowerCase(Locale.ROOT))) {
            return GN1622;
        }
        throw new InputException(Message.of(
                "Unknown LCD driver '{name}'. Choose from: {choices}.",
                name,
                "gn1622a, " + String.join(", ", FULL_SIZE)));
    }

    /** How many SEG lines it has. */
    public int segs() {
        return segs;
    }

    /** How many nibbles of RAM it shows. */
    public int addresses() {
        return 2 * segs;
    }

    /** Refuses a range that is empty or reaches past the RAM, where the chip's behaviour is unknown. */
    public void checkRange(int address, int count) {
        int last = addresses() - 1;
        if (address < 0 || address > last) {
            throw new InputException(Message.of(
                    "The {chip} has no address {address}. Choose one from 0 to {last}.", this, address, last));
        }
        int room = addresses() - address;
        if (count < 1 || count > room) {
            throw new InputException(Message.of(
                    "From address {address} the {chip} has room for {room}, not {count}. Its last address is {last}.",
                    address,
                    this,
                    Message.count(room, "{count} nibble", "1 to {count} nibbles"),
                    count,
                    last));
        }
    }

    /** Refuses dots on SEG lines that this model lacks. */
    public void checkDots(Collection<Dot> dots) {
        int highest = dots.stream().mapToInt(Dot::seg).max().orElse(0);
        if (highest >= segs) {
            throw new InputException(
                    Message.of("SEG{seg} is used, but the {chip} ends at SEG{last}.", highest, this, segs - 1)
                            .then("Check the glass map and the chip's name."));
        }
    }
}
