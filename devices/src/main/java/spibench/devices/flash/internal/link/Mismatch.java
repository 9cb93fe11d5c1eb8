package spibench.devices.flash.internal.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import spibench.devices.Range;

/**
 * Bytes that are not what they should be.
 *
 * @param address the first of them
 * @param wrong the addresses of all that were seen
 */
public record Mismatch(int address, byte expected, byte found, BitSet wrong) {
    /** The runs of wrong bytes. Where there are more than {@code most}, the nearest ones are joined. */
    public List<Range> ranges(int most) {
        for (int gap = 0; ; gap = 2 * gap + 1) {
            List<Range> ranges = new ArrayList<>();
            for (int start = wrong.nextSetBit(0); start >= 0 && ranges.size() <= most; ) {
                int end = wrong.nextClearBit(start);
                int next = wrong.nextSetBit(end);
                while (next >= 0 && next - end <= gap) {
                    end = wrong.nextClearBit(next);
                    next = wrong.nextSetBit(end);
                }
                ranges.add(Range.between(start, end));
                start = next;
            }
            if (ranges.size() <= most) {
                return ranges;
            }
        }
    }
}
