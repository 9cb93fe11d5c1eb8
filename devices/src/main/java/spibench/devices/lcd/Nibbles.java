package spibench.devices.lcd;

import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * The contents of consecutive RAM addresses.
 *
 * @param hex a lower-case hex digit an address; D0 has the weight 1
 */
public record Nibbles(String hex) {
    static final int BITS = 4;
    static final int FULL = 0xF;

    public Nibbles {
        if (!hex.matches("[0-9a-f]+")) {
            throw new InputException(Message.of(
                    "'{text}' is not a row of nibbles. Give a hex digit for each address, as in 4c08.", hex));
        }
    }

    /**
     * Reads hex digits in either case; spaces and a leading {@code 0x} are ignored.
     *
     * @throws InputException if there is no digit, or anything else
     */
    public static Nibbles parse(String text) {
        return new Nibbles(text.toLowerCase(Locale.ROOT).replaceAll("\\b0x|\\s", ""));
    }

    /** The low four bits of the value for each index. */
    public static Nibbles of(int count, IntUnaryOperator values) {
        return new Nibbles(IntStream.range(0, count)
                .mapToObj(index -> Integer.toHexString(values.applyAsInt(index) & FULL))
                .collect(Collectors.joining()));
    }

    public int size() {
        return hex.length();
    }

    public int get(int index) {
        return Character.digit(hex.charAt(index), 16);
    }

    /** The dots that are set, if these nibbles start at this address of a GN1622. */
    public Set<Dot> dots(int address) {
        return LcdModel.GN1622.dots(address, this);
    }
}
