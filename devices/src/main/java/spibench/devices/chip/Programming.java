package spibench.devices.chip;

import java.util.List;

/**
 * How a chip is changed.
 *
 * @param erasers from the smallest, each size a multiple of the one before
 * @param protectBits the block-protect bits of the status register; 0 if the chip has no status write
 * @param secondRegister whether 35h reads a second status register, with CMP in bit 6
 */
public record Programming(
        int pageSize, BusyTime pageTime, List<Eraser> erasers, int protectBits, boolean secondRegister) {
    public Programming {
        erasers = List.copyOf(erasers);
    }

    /** The smallest amount that can be erased. */
    public int sectorSize() {
        return erasers.get(0).size();
    }

    public Programming withoutChipErase() {
        return new Programming(
                pageSize,
                pageTime,
                erasers.stream().filter(eraser -> !eraser.isChipErase()).toList(),
                protectBits,
                secondRegister);
    }
}
