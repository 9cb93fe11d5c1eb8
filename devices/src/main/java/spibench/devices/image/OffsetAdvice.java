package spibench.devices.image;

import java.util.HexFormat;
import spibench.core.Message;
import spibench.core.Numbers;

/**
 * What to do about records at a processor's addresses. The offset to subtract is where the processor sees the chip's
 * first byte, which is seldom where the data starts.
 */
final class OffsetAdvice {
    /** Processors map a flash chip at a multiple of this, or of the chip's size if that is larger. */
    private static final int WINDOW = 16 * Numbers.MIB;

    /** The windows in the upper half of the address space, such as 0x90000000, are multiples of this. */
    private static final int UPPER_WINDOW = 128 * Numbers.MIB;

    /** A PC maps its chip so that it ends at 4 GiB. There the window's start depends on the chip's size. */
    private static final long PC_WINDOWS = 0xF8000000L;

    private OffsetAdvice() {}

    /** For data from {@code first} up to {@code end}, in the file's own addresses. */
    static Message forChip(long first, long end, int chipSize) {
        long base = first & -Math.max(WINDOW, Integer.highestOneBit(2 * chipSize - 1));
        return end - base > chipSize
                ? withoutFigure()
                : base == 0 ? Message.of("It fits without an offset.") : subtract(base);
    }

    /** Before the chip is known. */
    static Message forAddress(long address) {
        return address > Integer.MAX_VALUE && address < PC_WINDOWS
                ? subtract(address & -UPPER_WINDOW)
                : withoutFigure();
    }

    private static Message subtract(long base) {
        return Message.of(
                "If the processor sees the chip's first byte at {base}, use the offset -{base}.",
                "0x" + HexFormat.of().withUpperCase().toHexDigits((int) base));
    }

    private static Message withoutFigure() {
        return Message.of(
                "Check that the file is for this chip and holds no data for other memory. If its addresses are a processor's, the offset is minus the address at which the processor sees the chip's first byte.");
    }
}
