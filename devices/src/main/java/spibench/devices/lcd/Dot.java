package spibench.devices.lcd;

import java.util.List;
import java.util.stream.IntStream;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * The crossing of a SEG and a COM line: one bit of the RAM, and what it lights on the glass. The addresses
 * here are those of a GN1622; {@link LcdModel} gives those of any model.
 */
public record Dot(int seg, int com) {
    static final int SEGS = 32;
    public static final int COMS = 8;

    public Dot {
        if (seg < 0 || seg >= SEGS || com < 0 || com >= COMS) {
            throw new InputException(
                    Message.of("There is no SEG{seg} COM{com}. SEG runs from 0 to 31 and COM from 0 to 7.", seg, com));
        }
    }

    /** The dot of data bit {@code bit}, from 0 to 3, at this address. */
    public static Dot at(int address, int bit) {
        return LcdModel.GN1622.dot(address, bit);
    }

    /** Every dot of the first {@code segs} SEG lines, in the order of the RAM. */
    public static List<Dot> all(int segs) {
        return IntStream.range(0, segs * COMS)
                .mapToObj(index -> new Dot(index / COMS, index % COMS))
                .toList();
    }

    /** The address of its nibble in the RAM. */
    public int address() {
        return LcdModel.GN1622.address(this);
    }

    /** The data bit at its address, from 0 to 3. */
    public int bit() {
        return com % Nibbles.BITS;
    }

    @Override
    public String toString() {
        return "SEG" + seg + " COM" + com;
    }
}
