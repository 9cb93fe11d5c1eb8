package spibench.bridge.internal.serprog;

import java.io.IOException;
import java.time.Duration;

/** An open serial port or connection. */
interface ByteLink extends AutoCloseable {
    /** Callers keep so little unanswered that this never waits for room. */
    void write(byte[] bytes) throws IOException;

    /** Waits about this long for the first byte, and returns how many came. The end of the link is an exception. */
    int read(byte[] into, Duration timeout) throws IOException;

    /** How long this many bytes spend on the wire. */
    Duration timeOf(int bytes);

    @Override
    void close();
}
