package spibench.decode.capture;

import java.util.ArrayList;
import java.util.List;

/** One wire's level at the start, and the times of its edges. They are packed into three or four bytes each. */
public final class Channel {
    /** What a {@link Cursor} gives after the last edge. */
    public static final long NO_MORE = Long.MAX_VALUE;

    private static final int FIRST_BLOCK = 32;
    private static final int LARGEST_BLOCK = 1 << 16;
    private static final int LONGEST_ENTRY = 10;

    private final String name;
    private final List<byte[]> blocks = new ArrayList<>();
    private byte[] block = new byte[0];
    private int used;
    private boolean startsHigh = true;
    private int edges;
    private long lastEdge;

    Channel(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public boolean startsHigh() {
        return startsHigh;
    }

    public int edges() {
        return edges;
    }

    public Cursor cursor() {
        return new Cursor();
    }

    boolean endsHigh() {
        return startsHigh == (edges % 2 == 0);
    }

    void start(boolean high) {
        startsHigh = high;
    }

    /** Stores the step from the last edge, seven bits in a byte. */
    void addEdge(long time) {
        if (block.length - used < LONGEST_ENTRY) {
            block = new byte[Math.min(LARGEST_BLOCK, 2 * block.length + FIRST_BLOCK)];
            blocks.add(block);
            used = 0;
        }
        long step = time - lastEdge;
        for (; step >>> 7 != 0; step >>>= 7) {
            block[used++] = (byte) (step | 0x80);
        }
        block[used++] = (byte) step;
        lastEdge = time;
        edges++;
    }

    /** Goes through the edges in order. */
    public final class Cursor {
        private byte[] bytes = new byte[0];
        private int nextBlock;
        private int at;
        private int left = edges;
        private long time;

        private Cursor() {}

        /** The time of the next edge, or {@link #NO_MORE}. */
        public long next() {
            if (left == 0) {
                return NO_MORE;
            }
            left--;
            if (bytes.length - at < LONGEST_ENTRY) {
                bytes = blocks.get(nextBlock++);
                at = 0;
            }
            byte part;
            int shift = 0;
            do {
                part = bytes[at++];
                time += (part & 0x7FL) << shift;
                shift += 7;
            } while (part < 0);
            return time;
        }
    }
}
