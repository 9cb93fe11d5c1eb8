package spibench.sim.lcd;

import spibench.sim.board.Wires;

/** The serial logic through one period of CS# low (GN1622 4.2). */
final class LcdFrame {
    private static final int COMMAND = 0b100;
    private static final int WRITE = 0b101;
    private static final int READ = 0b110;
    private static final int ID_BITS = 3;
    private static final int HEADER_BITS = 9;
    private static final int COMMAND_BITS = 9;

    private final LcdRam ram;
    private final LcdControl control;
    private final int addresses;
    private int bitsTaken;
    private int id;
    private int address;
    private int value;
    private int bitsGiven;

    LcdFrame(LcdRam ram, LcdControl control, int addresses) {
        this.ram = ram;
        this.control = control;
        this.addresses = addresses;
    }

    /** Whether the last clock pulse was one of WR#, so that the next ends a WR# high phase. */
    boolean isWriting() {
        return bitsTaken > 0 && bitsGiven == 0;
    }

    /** WR# has risen. */
    void take(int bit, Wires wires) {
        int position = bitsTaken++;
        if (position < ID_BITS) {
            id = id << 1 | bit;
            if (bitsTaken == ID_BITS && (id < COMMAND || id > READ)) {
                wires.violation("unknown mode ID", Integer.toBinaryString(id));
            }
        } else if (id == COMMAND) {
            value = value << 1 | bit;
            if ((bitsTaken - ID_BITS) % COMMAND_BITS == 0) {
                control.execute(value >> 1, wires);
                value = 0;
            }
        } else if (position < HEADER_BITS) {
            address = address << 1 | bit;
        } else if (id == WRITE) {
            takeData(bit, (position - HEADER_BITS) % 4, wires);
        } else {
            wires.violation("WR# pulse in a read", "after the address");
        }
    }

    private void takeData(int bit, int place, Wires wires) {
        value |= bit << place;
        if (place == 3) {
            if (addressExists(wires)) {
                ram.set(address, value);
            }
            address++;
            value = 0;
            bitsGiven = 0;
        }
    }

    /** RD# has fallen; returns the bit that the chip puts on DATA. */
    boolean give(Wires wires) {
        if (bitsTaken < HEADER_BITS || id == COMMAND || bitsGiven == 4 || (bitsTaken - HEADER_BITS) % 4 != 0) {
            wires.violation("RD# pulse out of place", "after " + bitsTaken + " bits");
            return true;
        }
        boolean high = !addressExists(wires) || (ram.get(address) >> bitsGiven & 1) != 0;
        bitsGiven++;
        if (bitsGiven == 4 && id == READ) {
            address++;
            bitsGiven = 0;
        }
        return high;
    }

    /** CS# has risen. What the chip does with leftover bits is not documented. */
    void end(Wires wires) {
        boolean whole = id == COMMAND
                ? (bitsTaken - ID_BITS) % COMMAND_BITS == 0
                : bitsTaken >= HEADER_BITS && (bitsTaken - HEADER_BITS) % 4 == 0;
        if (bitsTaken > 0 && !whole) {
            wires.violation("incomplete frame", bitsTaken + " bits");
        }
    }

    private boolean addressExists(Wires wires) {
        if (address >= addresses) {
            wires.violation("address past the RAM", "address " + address);
        }
        return address < addresses;
    }
}
