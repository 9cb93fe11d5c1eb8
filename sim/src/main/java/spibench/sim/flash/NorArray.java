package spibench.sim.flash;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import spibench.core.Numbers;
import spibench.sim.board.Faults;
import spibench.sim.board.Picos;

/** The cells of a NOR chip, and the time that it takes to change them. */
final class NorArray {
    /** The bytes under one check code, on a part that has them. */
    private static final int CODED_UNIT = 16;

    private final int size;
    private final ByteBuffer cells;
    private final long stuckAt;
    private final boolean slow;
    private final boolean hangs;
    private long busyUntil = Picos.LONG_AGO;

    NorArray(NorModel model, ByteBuffer cells, Faults faults) {
        this.size = (int) faults.number(FlashFault.WRAPS, 256, model.size()).orElse(model.realSize());
        this.cells = cells;
        this.stuckAt = faults.number(FlashFault.STUCK).orElse(-1);
        this.slow = faults.has(FlashFault.SLOW);
        this.hangs = faults.has(FlashFault.HANG);
    }

    /** Addresses wrap at the end of the chip. */
    int wrap(int address) {
        return Integer.remainderUnsigned(address, size);
    }

    int read(int address) {
        return Byte.toUnsignedInt(cells.get(wrap(address)));
    }

    boolean isBusy(long now) {
        return now < busyUntil;
    }

    void finishWork() {
        busyUntil = Picos.LONG_AGO;
    }

    /** Programming only clears bits. */
    void program(int pageStart, byte[] page, int count, long now) {
        for (int i = 0; i < page.length; i++) {
            int at = wrap(pageStart + i);
            cells.put(at, (byte) (cells.get(at) & (page[i] | (at == stuckAt ? 1 : 0))));
        }
        // An SST25 takes at most 10 us for a byte or a word.
        long typical = page.length <= 2 ? 7 * Picos.MICRO : (30_000 + 2_500L * count) * Picos.NANO;
        becomeBusy(now, pageStart, typical, page.length <= 2 ? 10 * Picos.MICRO : 3 * Picos.MILLI);
    }

    /** Whether the page would change a unit that already holds data. */
    boolean programsAgain(int pageStart, byte[] page) {
        for (int unit = 0; unit < page.length; unit += CODED_UNIT) {
            boolean holdsData = false;
            boolean getsData = false;
            for (int i = unit; i < Math.min(page.length, unit + CODED_UNIT); i++) {
                holdsData |= read(pageStart + i) != 0xFF;
                getsData |= page[i] != (byte) 0xFF;
            }
            if (holdsData && getsData) {
                return true;
            }
        }
        return false;
    }

    void erase(int start, int length, long now) {
        byte[] blank = new byte[Math.min(length, size - wrap(start))];
        Arrays.fill(blank, (byte) 0xFF);
        cells.put(wrap(start), blank);
        if (length <= 8 * Numbers.KIB) {
            becomeBusy(now, start, 45 * Picos.MILLI, 400 * Picos.MILLI);
        } else if (length <= 32 * Numbers.KIB) {
            becomeBusy(now, start, 120 * Picos.MILLI, 1600 * Picos.MILLI);
        } else if (length <= 64 * Numbers.KIB) {
            becomeBusy(now, start, 150 * Picos.MILLI, 2 * Picos.SECOND);
        } else {
            becomeBusy(now, start, length * 2_400L * Picos.NANO, length * 12L * Picos.MICRO);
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
