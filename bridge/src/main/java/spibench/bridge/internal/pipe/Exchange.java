package spibench.bridge.internal.pipe;

import java.time.Duration;

/**
 * One OUT transfer and the reply that it causes.
 *
 * @param out empty if a later exchange carries its commands
 * @param replyPackets how many USB packets carry the reply, on a bridge where that is fixed; otherwise 0
 * @param duration about how long the bridge needs to run it, from which its deadline follows
 */
@SuppressWarnings("ArrayRecordComponent") // passes through uncopied and is never compared
public record Exchange(byte[] out, int replyLength, int replyPackets, Duration duration) {
    private static final Duration GRACE = Duration.ofSeconds(3);

    /** How long the bridge may stay silent before it counts as lost. */
    public Duration timeout() {
        return duration.multipliedBy(3).plus(GRACE);
    }
}
