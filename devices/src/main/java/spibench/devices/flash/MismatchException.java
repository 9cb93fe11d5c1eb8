package spibench.devices.flash;

import java.util.List;
import org.jspecify.annotations.Nullable;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.devices.flash.internal.link.Mismatch;

/** The chip, read twice with the same result, does not hold what it should. */
public final class MismatchException extends SpibenchException {
    private static final int MOST_RANGES = 100;
    private static final int MOST_RANGES_IN_WORDS = 4;

    private final int address;
    private final int count;
    private final transient @Nullable List<Range> ranges;

    /** {@code isWhole} is false if the read ended soon after the first wrong byte. */
    MismatchException(FailureCode code, Mismatch mismatch, boolean isWhole, Message cure) {
        super(code, finding(mismatch, isWhole).then(cure));
        this.address = mismatch.address();
        this.count = mismatch.wrong().cardinality();
        this.ranges = List.copyOf(mismatch.ranges(MOST_RANGES));
    }

    private static Message finding(Mismatch mismatch, boolean isWhole) {
        Message first = Message.of(
                "The chip holds {found} at {address}, not {expected}.",
                Numbers.hexByte(mismatch.found()),
                Numbers.address(mismatch.address()),
                Numbers.hexByte(mismatch.expected()));
        int count = mismatch.wrong().cardinality();
        if (!isWhole) {
            return first;
        }
        if (count == 1) {
            return first.then("Only this 1 byte differs.");
        }
        List<String> places = mismatch.ranges(MOST_RANGES_IN_WORDS).stream()
                .map(range -> range.length() == 1 ? Numbers.address(range.start()) : range.toString())
                .toList();
        return first.then("{count} bytes differ, within {ranges}.", count, String.join(", ", places));
    }

    /** The first address that differs. */
    public int address() {
        return address;
    }

    /** How many bytes differ. A blank check stops soon after the first, and counts only those that it read. */
    public int count() {
        return count;
    }

    /** Where they are, in at most 100 ranges: the nearest runs are joined if there are more. Lost in Java serialization. */
    public List<Range> ranges() {
        return ranges == null ? List.of() : ranges;
    }
}
