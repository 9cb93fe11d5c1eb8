package spibench.devices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;

/** A run of addresses: {@code length} bytes from {@code start}. */
public record Range(int start, int length) {
    public Range {
        if (start < 0 || length < 0 || (long) start + length > Integer.MAX_VALUE) {
            throw new InputException(Message.of(
                            "{length} from {start} lie outside any chip.", Numbers.size(length), Numbers.address(start))
                    .then("Check the offset and the length."));
        }
    }

    /** The addresses from {@code start} up to but not including {@code end}. */
    public static Range between(int start, int end) {
        return new Range(start, end - start);
    }

    /** These ranges in order, with those that touch or overlap joined. */
    public static List<Range> joined(List<Range> ranges) {
        List<Range> sorted = new ArrayList<>(ranges);
        sorted.sort(Comparator.comparingInt(Range::start));
        List<Range> joined = new ArrayList<>();
        for (Range range : sorted) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).end() >= range.start()) {
                joined.set(
                        last,
                        Range.between(
                                joined.get(last).start(),
                                Math.max(range.end(), joined.get(last).end())));
            } else {
                joined.add(range);
            }
        }
        return joined;
    }

    /** The first address after the range. */
    public int end() {
        return start + length;
    }

    public boolean isEmpty() {
        return length == 0;
    }

    public boolean contains(int address) {
        return address >= start && address < end();
    }

    public boolean contains(Range other) {
        return other.start >= start && other.end() <= end();
    }

    public boolean overlaps(Range other) {
        return !intersection(other).isEmpty();
    }

    /** The addresses in both; empty if there are none. */
    public Range intersection(Range other) {
        int from = Math.max(start, other.start);
        return between(from, Math.max(from, Math.min(end(), other.end())));
    }

    /** This range cut at every multiple of {@code size}. */
    public List<Range> split(int size) {
        List<Range> pieces = new ArrayList<>();
        for (int at = start; at < end(); ) {
            int next = (int) Math.min(end(), (at / size + 1L) * size);
            pieces.add(between(at, next));
            at = next;
        }
        return pieces;
    }

    /** First and last address, as {@code 0x000000-0x07FFFF}. */
    @Override
    public String toString() {
        return isEmpty() ? "none" : Numbers.address(start) + "-" + Numbers.address(end() - 1L);
    }
}
