package spibench.devices.font.scan.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import spibench.devices.Range;

/** The bytes under scan, with the ink of any run of them at hand in constant time. */
public final class Dump {
    private final byte[] bytes;

    /** The set bits before each address, modulo 65536: enough for any record, at half the memory of an int. */
    private final char[] inkBefore;

    public Dump(byte[] bytes) {
        this.bytes = bytes;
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
