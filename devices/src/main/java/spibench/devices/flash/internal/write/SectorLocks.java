package spibench.devices.flash.internal.write;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import spibench.bridge.SpiBatch;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Addressing;
import spibench.devices.chip.Chip;
import spibench.devices.flash.internal.Contents;
import spibench.devices.flash.internal.link.Commands;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.link.ReadError;

/**
 * Locks that are read and set by address: Winbond's under WPS, and the AT25DF's. A bit stands for 64 KiB, or for 4 KiB
 * in the first and the last 64 KiB, where both kinds may have smaller units.
 */
record SectorLocks(Link link, Chip chip, boolean atmel) implements BlockLocks {
    private static final int LOCK_ONE = 0x36;
    private static final int READ_ATMEL = 0x3C;
    private static final int READ_WINBOND = 0x3D;
    private static final int LOCK_ALL = 0x7E;
    private static final int UNLOCK_ALL = 0x98;
    private static final int BLOCK = 64 * Numbers.KIB;
    private static final int SECTOR = 4 * Numbers.KIB;

    /** In an AT25DF's status: none of them means no lock, both mean all locks. */
    private static final int SUMMARY = 0x0C;

    /** Written to its status register, these bits lock all sectors; none unlocks all; any other value changes no lock. */
    private static final int GLOBAL_LOCK = 0x3C;

    private static final int KEEP_LOCKS = 0x30;

    /** While this bit is set, an AT25DF's locks cannot be changed. */
    private static final int SPRL = 0x80;

    @Override
    public BitSet all() {
        BitSet all = new BitSet();
        all.set(0, units().size());
        return all;
    }

    @Override
    public Optional<BitSet> read(int status) {
        if (atmel && ((status & SUMMARY) == 0 || (status & SUMMARY) == SUMMARY)) {
            return Optional.of((status & SUMMARY) == 0 ? new BitSet() : all());
        }
        byte[] answers = withAddresses(() -> {
            SpiBatch batch = link.newBatch();
            units().forEach(unit ->
                    batch.transfer(link.commands().at(atmel ? READ_ATMEL : READ_WINBOND, unit.start()), 1));
            byte[] first = link.bus().run(batch);
            if (!Arrays.equals(first, link.bus().run(batch))) {
                throw new ReadError();
            }
            return first;
        });
        // A part that shares the ID but has no such locks uses the WPS bit for something else, and does not answer.
        if (!atmel && Contents.isAll(0xFF, answers)) {
            return Optional.empty();
        }
        BitSet locks = new BitSet();
        IntStream.range(0, answers.length)
                .filter(unit -> (answers[unit] & 1) != 0)
                .forEach(locks::set);
        return Optional.of(locks);
    }

    @Override
    public void write(BitSet locks, int status) {
        ChipWriter writer = ChipWriter.open(link, chip);
        boolean all = locks.equals(all());
        boolean frozen = atmel && (status & SPRL) != 0;
        if (frozen) {
            writer.writeStatus(KEEP_LOCKS);
        }
        if (atmel) {
            writer.writeStatus(all ? GLOBAL_LOCK : 0);
        } else {
            writer.changeRegister(Commands.of(all ? LOCK_ALL : UNLOCK_ALL));
        }
        if (!all) {
            List<Range> units = units();
            withAddresses(() -> {
                locks.stream()
                        .forEach(unit -> writer.changeRegister(
                                link.commands().at(LOCK_ONE, units.get(unit).start())));
                return locks;
            });
        }
        if (frozen) {
            writer.writeStatus(SPRL | KEEP_LOCKS);
        }
    }

    /** The lock commands have no four-byte opcodes, so a large chip takes them in four-byte mode. */
    private <T> T withAddresses(Supplier<T> work) {
        Addressing usual = link.commands().addressing();
        link.useAddressing(usual == Addressing.THREE_BYTE ? usual : Addressing.FOUR_BYTE_MODE);
        try {
            return work.get();
        } finally {
            link.useAddressing(usual);
        }
    }

    private List<Range> units() {
        return chip.whole().split(BLOCK).stream()
                .flatMap(block ->
                        block.split(block.start() == 0 || block.end() == chip.size() ? SECTOR : BLOCK).stream())
                .toList();
    }
}
