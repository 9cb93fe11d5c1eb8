package spibench.devices.font.scan.internal.measure;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import spibench.devices.Range;

/** The bytes under scan, with the ink of any run of them at hand in constant time. */
public final class Dump {
    private final byte[] bytes;
    private final ByteBuffer words;

    /** The set bits before each address, modulo 65536: enough for any record, at half the memory of an int. */
    private final char[] inkBefore;

    public Dump(byte[] bytes) {
        this.bytes = bytes;
        this.words = ByteBuffer.wrap(bytes);
        this.inkBefore = new char[bytes.length + 1];
        for (int at = 0; at < bytes.length; at++) {
            inkBefore[at + 1] = (char) (inkBefore[at] + Integer.bitCount(bytes[at] & 0xFF));
        }
    }

    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return bytes.length;
    }

    public int at(int address) {
        return bytes[address] & 0xFF;
    }

    public boolean holds(int address, int length) {
        return address >= 0 && length <= bytes.length - address;
    }

    /** The set bits in a run of less than 8 KiB. */
    public int ink(int address, int length) {
        return (char) (inkBefore[address + length] - inkBefore[address]);
    }

    /** The bits that are set in both of two runs. */
    public int sharedInk(int one, int other, int length) {
        int shared = 0;
        int i = 0;
        for (; i + Long.BYTES <= length; i += Long.BYTES) {
            shared += Long.bitCount(words.getLong(one + i) & words.getLong(other + i));
        }
        for (; i < length; i++) {
            shared += Integer.bitCount(at(one + i) & at(other + i));
        }
        return shared;
    }

    /** The parts of the dump outside all these ranges, in order. */
    public List<Range> outside(List<Range> taken) {
        List<Range> free = new ArrayList<>();
        int next = 0;
        for (Range range :
                taken.stream().sorted(Comparator.comparingInt(Range::start)).toList()) {
            if (range.start() > next) {
                free.add(Range.between(next, range.start()));
            }
            next = Math.max(next, range.end());
        }
        if (next < bytes.length) {
            free.add(Range.between(next, bytes.length));
        }
        return free;
    }
}
