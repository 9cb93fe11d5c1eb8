package spibench.sim.flash;

import java.util.Arrays;

/** The bytes that a chip has taken since CS# fell: an opcode, perhaps an address, and data. */
final class NorFrame {
    /** More than any register holds. */
    private static final int KEPT_BYTES = 64;

    private final byte[] data = new byte[KEPT_BYTES];
    private final byte[] page;
    private NorCommand command = NorCommand.UNKNOWN;
    private int opcode = -1;
    private int addressBytes;
    private int address;
    private int count;

    NorFrame(int pageSize) {
        page = new byte[pageSize];
    }

    void clear() {
        count = 0;
    }

    boolean isEmpty() {
        return count == 0;
    }

    void begin(int first, NorCommand meaning, int addressLength) {
        opcode = first;
        command = meaning;
        addressBytes = addressLength;
        address = 0;
        count = 1;
        if (command == NorCommand.PROGRAM) {
            Arrays.fill(page, (byte) 0xFF);
        }
    }

    void add(int value, AddressMode mode) {
        int index = dataLength();
        count++;
        if (index < 0) {
            address = address << 8 | value;
            if (index == -1 && command.addressesMemory()) {
                address = mode.complete(address, addressBytes);
            }
        } else if (command == NorCommand.PROGRAM) {
            // A page wraps round. A part without pages keeps only the first byte.
            if (page.length > 1 || index == 0) {
                page[(address + index) % page.length] = (byte) value;
            }
        } else if (index < KEPT_BYTES) {
            data[index] = (byte) value;
        }
    }

    int opcode() {
        return opcode;
    }

    NorCommand command() {
        return command;
    }

    int address() {
        return address;
    }

    /** The bytes taken after the address; negative while the address is incomplete. */
    int dataLength() {
        return count - 1 - addressBytes;
    }

    byte[] data() {
        return Arrays.copyOf(data, Math.max(0, Math.min(KEPT_BYTES, dataLength())));
    }

    /** The page buffer, with FF where nothing was sent. */
    byte[] page() {
        return page;
    }
}
