package spibench.decode.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import spibench.devices.Range;
import spibench.devices.image.Image;

/** The bytes that were read or programmed, each with its last value. Only the blocks that hold one take memory. */
final class SeenBytes {
    private static final int BLOCK = 1024;

    private final NavigableMap<Integer, Block> blocks = new TreeMap<>();
    private Block last = new Block(-1);

    private static final class Block {
        final int number;
        final byte[] values = new byte[BLOCK];
        final BitSet seen = new BitSet();

        /** Those seen since their last erase, which the chip still holds. */
        final BitSet current = new BitSet();

        Block(int number) {
            this.number = number;
        }
    }

    void read(int address, byte value) {
        Block block = blockOf(address);
        block.values[address % BLOCK] = value;
        block.seen.set(address % BLOCK);
        block.current.set(address % BLOCK);
    }

    /** Programming only clears bits. False if the byte needed an erase first; FFh is padding, and needs none. */
    boolean program(int address, byte value) {
        Block block = blockOf(address);
        byte result = block.current.get(address % BLOCK) ? (byte) (block.values[address % BLOCK] & value) : value;
        read(address, result);
        return result == value || value == (byte) 0xFF;
    }

    /** What was seen stays in the image, since someone who salvages a chip wants it. */
    void erased(Range range) {
        for (Block block : blocks.subMap(range.start() / BLOCK, true, (range.end() - 1) / BLOCK, true)
                .values()) {
            int start = block.number * BLOCK;
            block.current.clear(Math.max(0, range.start() - start), Math.min(BLOCK, range.end() - start));
        }
    }

    Image image() {
        List<Image> runs = new ArrayList<>();
        for (Block block : blocks.values()) {
            int end = 0;
            for (int at = block.seen.nextSetBit(0); at >= 0; at = block.seen.nextSetBit(end)) {
                end = block.seen.nextClearBit(at);
                runs.add(Image.of(block.number * BLOCK + at, Arrays.copyOfRange(block.values, at, end)));
            }
        }
        return Image.union(runs);
    }

    private Block blockOf(int address) {
        if (last.number != address / BLOCK) {
            last = blocks.computeIfAbsent(address / BLOCK, Block::new);
        }
        return last;
    }
}
