package spibench.sim.lcd;

import java.util.Arrays;
import spibench.sim.board.Faults;
import spibench.sim.board.PartState;

/** The display RAM: up to 64 nibbles. */
final class LcdRam {
    private final byte[] nibbles = new byte[64];
    private final long stuckLow;
    private final long stuckHigh;
    private final int ignoredAddressBits;

    /** The datasheets leave the contents at power-on open, so they start as a jumble. */
    LcdRam(Faults faults) {
        stuckLow = faults.number(LcdFault.STUCK).orElse(-1);
        stuckHigh = faults.number(LcdFault.STUCK_HIGH).orElse(-1);
        ignoredAddressBits =
                faults.has(LcdFault.ALIAS) ? 1 << faults.number(LcdFault.ALIAS).orElseThrow() : 0;
        for (int address = 0; address < nibbles.length; address++) {
            nibbles[address] = (byte) ((address * address / 3 + 5 * address + 9) % 16);
        }
    }

    int get(int address) {
        int value = nibbles[address & ~ignoredAddressBits] & 0xF;
        return (value & (address == stuckLow ? 0xE : 0xF)) | (address == stuckHigh ? 1 : 0);
    }

    void set(int address, int value) {
        nibbles[address & ~ignoredAddressBits] = (byte) value;
    }

    void clear() {
        Arrays.fill(nibbles, (byte) 0);
    }

    void save(PartState state) {
        state.put("ram", nibbles);
    }

    void restore(PartState state) {
        state.copyInto("ram", nibbles);
    }
}
