package spibench.sim.flash;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import spibench.sim.board.Faults;
import spibench.sim.board.Picos;

/** The cells of a NOR chip, and the time that it takes to change them. */
final class NorArray {
    static final int PAGE = 256;

    private final NorModel model;
    private final ByteBuffer cells;
    private final long stuckAt;
    private final boolean slow;
    private final boolean hangs;
    private long busyUntil = Picos.LONG_AGO;

    NorArray(NorModel model, ByteBuffer cells, Faults faults) {
        this.model = model;
        this.cells = cells;
        this.stuckAt = faults.number(FlashFault.STUCK).orElse(-1);
        this.slow = faults.has(FlashFault.SLOW);
        this.hangs = faults.has(FlashFault.HANG);
    }

    /** Addresses wrap at the end of the chip. */
    int wrap(int address) {
        return Integer.remainderUnsigned(address, model.size());
    }

    int read(int address) {
        return Byte.toUnsignedInt(cells.get(wrap(address)));
    }

    boolean isBusy(long now) {
        return now < busyUntil;
    }

    void powerOff() {
        busyUntil = Picos.LONG_AGO;
    }

    /** Programming only clears bits. */
    void program(int pageStart, byte[] page, int count, long now) {
        for (int i = 0; i < PAGE; i++) {
            int at = pageStart + i;
            cells.put(at, (byte) (cells.get(at) & (page[i] | (at == stuckAt ? 1 : 0))));
        }
        becomeBusy(now, pageStart, (30_000 + 2_500L * count) * Picos.NANO, 3 * Picos.MILLI);
    }

    void erase(int start, int size, long now) {
        byte[] blank = new byte[size];
        Arrays.fill(blank, (byte) 0xFF);
        cells.put(start, blank);
        switch (size) {
            case 4 << 10 -> becomeBusy(now, start, 45 * Picos.MILLI, 400 * Picos.MILLI);
            case 32 << 10 -> becomeBusy(now, start, 120 * Picos.MILLI, 1600 * Picos.MILLI);
            case 64 << 10 -> becomeBusy(now, start, 150 * Picos.MILLI, 2 * Picos.SECOND);
            default -> becomeBusy(now, start, size * 2_400L * Picos.NANO, size * 12L * Picos.MICRO);
        }
    }

    void writeStatus(long now) {
        becomeBusy(now, 0, 10 * Picos.MILLI, 15 * Picos.MILLI);
    }

    /** Times scatter by up to 15 % either way, the same for the same address. */
    private void becomeBusy(long now, int address, long typical, long longest) {
        double scatter = 0.85 + 0.3 * new SplittableRandom(address).nextDouble();
        busyUntil = hangs ? Picos.NEVER : now + (slow ? longest : Math.round(typical * scatter));
    }
}
