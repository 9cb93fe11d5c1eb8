package spibench.decode.memory;

import java.util.List;
import java.util.Optional;
import spibench.decode.frame.Bits;
import spibench.decode.frame.Frame;
import spibench.decode.memory.Opcode.Effect;
import spibench.devices.chip.Chip;

/** Follows the modes in which a frame has no opcode on MOSI, so that its first bits are never taken for one. */
final class Lanes {
    private static final int SHORTEST_HEADER = 32;
    private static final int DATA_BITS_TO_JUDGE_BY = 256;

    private final AddressState addresses;
    private final List<Integer> qpiOpcodes;
    private Optional<Opcode> continued = Optional.empty();
    private boolean qpi;

    /** Macronix, ISSI and Micron enter QPI with 35h, which on other chips reads a status. */
    Lanes(Chip chip, AddressState addresses) {
        boolean with35 =
                chip.ids().stream().anyMatch(id -> List.of(0xC2, 0x9D, 0x20).contains(id.value() >> 16));
        this.qpiOpcodes = with35 ? List.of(0x35, 0x38) : List.of(0x38);
        this.addresses = addresses;
    }

    /** The name of a frame that cannot be read as one opcode on MOSI. It must be given every frame, in order. */
    Optional<String> nameIfWide(Frame frame) {
        Bits sent = frame.sent();
        if (qpi) {
            qpi = !leavesQpi(frame);
            return Optional.of(qpi ? "Quad (QPI) command" : "Exit Quad (QPI) Mode");
        }
        if (continued.isPresent()) {
            Opcode read = continued.get();
            continued = continued.filter(same -> staysContinuous(read, frame, 0));
            return Optional.of(read.name() + ", continued");
        }
        if (sent.wholeBytes() == 0) {
            return Optional.empty();
        }
        Opcode opcode = Opcode.of(sent.byteAt(0));
        // With more bytes, these are other commands.
        if (sent.count() == Byte.SIZE && frame.cut() == Frame.Cut.NONE && qpiOpcodes.contains(opcode.code())) {
            qpi = true;
            return Optional.of("Enter Quad (QPI) Mode");
        }
        if (looksWide(opcode, frame)) {
            return Optional.of("Dual or quad transfer");
        }
        continued = Optional.of(opcode).filter(read -> staysContinuous(read, frame, Byte.SIZE));
        return Optional.empty();
    }

    /** Mode bits 5 and 4 are 10 for most makers. Macronix wants the two halves of the byte to differ in each bit. */
    private boolean staysContinuous(Opcode read, Frame frame, int skipped) {
        boolean quad = read.effect() == Effect.QUAD_IO_READ;
        if (!quad && read.effect() != Effect.DUAL_IO_READ) {
            return false;
        }
        int bytes = read.code() == 0xEC || read.code() == 0xBC ? 4 : addresses.length(Opcode.Address.BY_MODE);
        int clock = skipped + (quad ? 2 * bytes : 4 * bytes + 1);
        Bits io0 = frame.sent();
        Bits io1 = frame.answered();
        if (io0.count() < clock + 2) {
            return false;
        }
        if (io1.count() == 0) {
            return !io0.isHigh(clock);
        }
        return (io1.isHigh(clock) && !io0.isHigh(clock))
                || (quad && io1.isHigh(clock) != io1.isHigh(clock + 1) && io0.isHigh(clock) != io0.isHigh(clock + 1));
    }

    /** FFh, F5h and the reset 99h all end with IO0 high in two clocks. 06h, 04h, B7h and the like do not. */
    private static boolean leavesQpi(Frame frame) {
        Bits io0 = frame.sent();
        Bits io1 = frame.answered();
        if (io0.count() != 2) {
            return io0.count() == Byte.SIZE && io0.byteAt(0) == 0xFF;
        }
        int high = io1.count() == 0 ? 0b11 : io1.msbFirst(0, 2);
        return io0.msbFirst(0, 2) == 0b11 && high != 0b01;
    }

    /**
     * For a capture that begins in such a mode. On one lane, MISO rests while the address goes out, and MOSI carries no
     * data during an answer. Both moving at once shows more lanes.
     */
    private static boolean looksWide(Opcode opcode, Frame frame) {
        int header = opcode.address() == Opcode.Address.NONE ? Byte.SIZE : SHORTEST_HEADER;
        return !opcode.effect().isWide()
                && frame.answered().changes(0, header) > (header == Byte.SIZE ? 2 : 3)
                && frame.sent().changes(header, header + DATA_BITS_TO_JUDGE_BY) > 2
                && !echoes(frame, header);
    }

    /** A MISO that floats can follow MOSI. */
    private static boolean echoes(Frame frame, int header) {
        int bits = Math.min(header, frame.sent().count());
        return frame.sent().msbFirst(0, bits) == frame.answered().msbFirst(0, bits);
    }
}
