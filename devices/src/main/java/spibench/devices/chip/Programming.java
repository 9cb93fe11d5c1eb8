package spibench.devices.chip;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a chip is changed.
 *
 * @param pageSize on a chip without pages, the number of bytes that are sent in one batch
 * @param pageTime the time for that many bytes
 * @param erasers from the smallest, each size a multiple of the one before
 * @param protectBits the block-protect bits of the status register; 0 if the chip has none that can be written
 * @param secondRegister whether 35h reads a second status register
 * @param once whether a page may be programmed only once between erases, as on a chip with ECC
 */
public record Programming(
        int pageSize,
        BusyTime pageTime,
        List<Eraser> erasers,
        int protectBits,
        boolean secondRegister,
        Method method,
        boolean once,
        Locking locking) {
    /** How much one command programs. */
    public enum Method {
        /** 02h takes up to a page. */
        PAGE,
        /** SST's auto address increment: ADh takes two bytes. */
        AAI,
        /** 02h takes one byte. */
        BYTE
    }

    public Programming {
        erasers = List.copyOf(erasers);
    }

    /** For a chip with pages and the usual protection. */
    public Programming(int pageSize, BusyTime pageTime, List<Eraser> erasers, int protectBits, boolean secondRegister) {
        this(pageSize, pageTime, erasers, protectBits, secondRegister, Method.PAGE, false, Locking.USUAL);
    }

    /** The smallest amount that can be erased. */
    public int sectorSize() {
        return erasers.get(0).size();
    }

    /** Whether spibench knows a command that sets and lifts the chip's protection. */
    public boolean canProtect() {
        return protectBits != 0 || locking.blocks() != Locking.Blocks.NONE;
    }

    public Programming withoutChipErase() {
        return withErasers(
                erasers.stream().filter(eraser -> !eraser.isChipErase()).toList());
    }

    /** The same with other erases, in any order. Of two block erases of one size, the later is kept. */
    public Programming withErasers(List<Eraser> others) {
        Map<Integer, Eraser> bySize = new TreeMap<>();
        others.forEach(eraser -> bySize.put(eraser.isChipErase() ? Integer.MAX_VALUE : eraser.size(), eraser));
        return new Programming(
                pageSize, pageTime, List.copyOf(bySize.values()), protectBits, secondRegister, method, once, locking);
    }
}
