package spibench.decode.frame;

import java.util.Arrays;

/** Bits in the order in which they crossed a wire. */
public final class Bits {
    private byte[] bytes = new byte[Long.BYTES];
    private int count;

    Bits() {}

    public int count() {
        return count;
    }

    public int wholeBytes() {
        return count / Byte.SIZE;
    }

    public boolean isHigh(int bit) {
        return (bytes[bit / Byte.SIZE] << (bit % Byte.SIZE) & 0x80) != 0;
    }

    /** A byte whose highest bit came first. */
    public int byteAt(int index) {
        return bytes[index] & 0xFF;
    }

    /** The whole bytes from this one on. */
    public byte[] bytesFrom(int index) {
        return index >= wholeBytes() ? new byte[0] : Arrays.copyOfRange(bytes, index, wholeBytes());
    }

    /** A number of up to 32 bits whose highest bit came first. */
    public int msbFirst(int start, int width) {
        int value = 0;
        for (int bit = start; bit < start + width; bit++) {
            value = value << 1 | (isHigh(bit) ? 1 : 0);
        }
        return value;
    }

    public int lsbFirst(int start, int width) {
        return Integer.reverse(msbFirst(start, width)) >>> (Integer.SIZE - width);
    }

    /** How often the level changes among the bits from {@code start} up to but not including {@code end}. */
    public int changes(int start, int end) {
        int changes = 0;
        for (int bit = start + 1; bit < Math.min(end, count); bit++) {
            changes += isHigh(bit) == isHigh(bit - 1) ? 0 : 1;
        }
        return changes;
    }

    void add(boolean high) {
        int index = count >>> 3;
        if (index == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * index);
        }
        if (high) {
            bytes[index] |= (byte) (0x80 >>> (count & 7));
        }
        count++;
    }
}
