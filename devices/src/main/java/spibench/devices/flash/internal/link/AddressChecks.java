package spibench.devices.flash.internal.link;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import spibench.devices.Range;
import spibench.devices.chip.Addressing;
import spibench.devices.flash.internal.Contents;
import spibench.devices.flash.internal.Ranges;
import spibench.devices.image.Image;

/** Reads that show whether the chip takes addresses as it should. They change nothing, and blank flash shows nothing. */
public final class AddressChecks {
    private static final int WINDOWS = 16;
    private static final int WINDOW = 32;
    private static final int PAGE = 256;

    private final Link link;
    private final ChipReader reader;

    /** How the addresses from some size upwards compare with those from 0. */
    public enum Upper {
        OWN_DATA,
        /** They differ, but hold no data. */
        EMPTY,
        /** They hold the same data: the chip is smaller, or holds two copies. */
        SAME_DATA,
        BOTH_EMPTY;

        public boolean isDistinct() {
            return this == OWN_DATA || this == EMPTY;
        }
    }

    /** Whether the chip takes the fourth address byte. */
    public enum FourthByte {
        TAKEN,
        IGNORED,
        UNKNOWN
    }

    public AddressChecks(Link link) {
        this.link = link;
        this.reader = new ChipReader(link);
    }

    /** A chip ignores the address bits that it lacks, so one difference proves that it is larger than {@code size}. */
    public Upper above(int size, int chipSize) {
        List<Range> lower = Ranges.windows(new Range(0, Math.min(size, chipSize - size)), WINDOWS, WINDOW);
        Upper first = compare(lower.subList(0, 1), size);
        return first == Upper.OWN_DATA ? first : compare(lower, size);
    }

    private Upper compare(List<Range> lower, int size) {
        List<Range> upper = lower.stream()
                .map(window -> new Range(window.start() + size, window.length()))
                .toList();
        Image seen =
                reader.readSettled(Stream.concat(lower.stream(), upper.stream()).toList());
        Upper found = Upper.BOTH_EMPTY;
        for (int i = 0; i < lower.size(); i++) {
            byte[] high = seen.bytes(upper.get(i));
            boolean same = Arrays.equals(high, seen.bytes(lower.get(i)));
            Upper here = Contents.isUniform(high)
                    ? (same ? Upper.BOTH_EMPTY : Upper.EMPTY)
                    : (same ? Upper.SAME_DATA : Upper.OWN_DATA);
            found = here.compareTo(found) < 0 ? here : found;
        }
        return found;
    }

    /** Tries the link's kind of four-byte address on whatever data the chip has. */
    public FourthByte fourthByte(int chipSize) {
        FourthByte found = fourthByte(Ranges.windows(new Range(0, chipSize), WINDOWS, WINDOW));
        if (found == FourthByte.UNKNOWN
                && link.commands().addressing() == Addressing.FOUR_BYTE_OPCODES
                && Contents.isAll(0xFF, reader.readSettled(List.of(new Range(0, 2 * PAGE))))) {
            // A chip that lacks 13h reads as blank, but shows its data to 03h. In four-byte mode the first byte floats.
            byte[] plainRead = new Commands(Addressing.THREE_BYTE).read(0, link.clock());
            if (link.askThrice(List.of(plainRead), WINDOW)
                    .get(0)
                    .filter(bytes -> !Contents.isUniform(Arrays.copyOfRange(bytes, 1, WINDOW)))
                    .isPresent()) {
                return FourthByte.IGNORED;
            }
        }
        return found;
    }

    /** Whether a chip that is sent three address bytes takes a fourth. The windows would then lie all over it. */
    public boolean expectsFourthByte(int chipSize) {
        return fourthByte(Ranges.windows(new Range(0, chipSize >> Byte.SIZE), WINDOWS, WINDOW)) == FourthByte.IGNORED;
    }

    /** As {@link #fourthByte(int)}, on the page that was just programmed at this address. */
    public FourthByte fourthByteAt(int address) {
        return fourthByte(List.of(new Range(address / PAGE * PAGE, PAGE)));
    }

    /** If chip and link disagree on the length of an address, a read from the next address does not go on one byte later. */
    private FourthByte fourthByte(List<Range> windows) {
        Image seen = reader.readSettled(windows);
        for (Range window : windows) {
            if (!Contents.isUniform(seen.bytes(window))) {
                Range later = new Range(window.start() + 1, window.length() - 1);
                return reader.readSettled(List.of(later)).equals(seen.within(later))
                        ? FourthByte.TAKEN
                        : FourthByte.IGNORED;
            }
        }
        return FourthByte.UNKNOWN;
    }
}
