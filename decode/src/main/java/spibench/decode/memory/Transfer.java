package spibench.decode.memory;

import java.util.OptionalInt;
import spibench.decode.frame.Bits;
import spibench.decode.frame.Frame;

/**
 * A frame that starts with an opcode, split into its fields.
 *
 * @param address empty if the command has none, or the frame ends inside it
 * @param header the bytes before the data: opcode, address and dummy bytes
 */
record Transfer(Frame frame, Opcode opcode, OptionalInt address, int header) {
    static Transfer of(Frame frame, Opcode opcode, Opcode.Address kind, AddressState addresses) {
        int length = addresses.length(kind);
        Bits sent = frame.sent();
        OptionalInt address = length == 0 || sent.wholeBytes() <= length
                ? OptionalInt.empty()
                : OptionalInt.of(addresses.resolve(kind, sent.msbFirst(Byte.SIZE, length * Byte.SIZE)));
        return new Transfer(frame, opcode, address, 1 + length + opcode.dummy());
    }

    /** The bytes after the header, in the direction that the command has. None if they are on more than one line. */
    byte[] data() {
        if (opcode.effect().isWide()) {
            return new byte[0];
        }
        return (opcode.effect().answers() ? frame.answered() : frame.sent()).bytesFrom(header);
    }

    int length() {
        return opcode.effect().isWide() ? 0 : Math.max(0, frame.sent().wholeBytes() - header);
    }

    /** A MISO that nobody drives rests, or drifts once to the other level. */
    boolean isAnswered() {
        return opcode.effect().answers() && frame.answered().changes(header * Byte.SIZE, Integer.MAX_VALUE) > 1;
    }

    /** A chip changes nothing unless chip select rises after a whole byte, and for an erase right after the address. */
    boolean endsWrongly() {
        int bits = frame.sent().count();
        return switch (opcode.effect()) {
            case ERASE -> bits != header * Byte.SIZE;
            case PROGRAM, PROGRAM_WORD -> bits % Byte.SIZE != 0 || length() == 0;
            case CHANGE, CONTROL -> bits % Byte.SIZE != 0;
            default -> false;
        };
    }
}
