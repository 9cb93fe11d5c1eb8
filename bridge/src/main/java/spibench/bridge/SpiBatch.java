package spibench.bridge;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** SPI transactions and waits that run in order, without the host in between where the bridge can queue them. */
public final class SpiBatch {
    /** One thing that a batch does. */
    public sealed interface Step permits Transaction, Wait {}

    /** Chip select falls, {@code out} is sent, {@code readLength} bytes are read, and chip select rises. */
    @SuppressWarnings("ArrayRecordComponent") // page data passes through uncopied and is never compared
    public record Transaction(byte[] out, int readLength) implements Step {}

    /** At least this long with chip select high. */
    public record Wait(Duration duration) implements Step {}

    private final List<Step> steps = new ArrayList<>();
    private int readLength;

    public SpiBatch write(byte[] out) {
        return transfer(out, 0);
    }

    public SpiBatch transfer(byte[] out, int length) {
        if (out.length == 0 || length < 0) {
            throw new IllegalArgumentException("a transaction sends at least one byte and reads none or more");
        }
        steps.add(new Transaction(out, length));
        readLength += length;
        return this;
    }

    public SpiBatch pause(Duration duration) {
        steps.add(new Wait(duration));
        return this;
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** The bytes that all transactions read together. */
    public int readLength() {
        return readLength;
    }
}
