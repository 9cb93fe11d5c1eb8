package spibench.sim.board;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What has been seen so far against one rule. */
final class Breach {
    private @Nullable Violation first;
    private long count;
    private long shortfall;
    private long shortUntil = Picos.LONG_AGO;

    void count(Supplier<Violation> instance) {
        if (count++ == 0) {
            first = instance.get();
        }
    }

    /**
     * Whether a time that looks too short really is. Times that follow each other without a gap share one sampling
     * error, so their shortfalls add up: a clock that is a little too fast shows after a few pulses.
     */
    boolean provesShort(long now, long measured, long minimum, long samplePeriod) {
        shortfall = minimum - measured + (now - measured == shortUntil ? shortfall : 0);
        shortUntil = now;
        boolean proven = shortfall >= samplePeriod;
        if (proven) {
            shortfall = 0;
        }
        return proven;
    }

    Optional<Violation> violation() {
        return Optional.ofNullable(first)
                .map(one -> new Violation(one.rule(), one.first(), count, one.time(), one.timing()));
    }
}
