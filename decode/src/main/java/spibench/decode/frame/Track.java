package spibench.decode.frame;

import org.jspecify.annotations.Nullable;
import spibench.decode.capture.Channel;
import spibench.sim.board.Signal;

/** One line's level while a capture is gone through. A line without a channel stays high. */
final class Track {
    final Signal signal;
    boolean high;

    /** The time of its next edge. */
    long next;

    private final Channel.@Nullable Cursor cursor;

    Track(Signal signal, Probes probes) {
        Channel channel = probes.probes().stream()
                .filter(probe -> probe.line().signal() == signal)
                .map(Probes.Probe::channel)
                .findFirst()
                .orElse(null);
        this.signal = signal;
        cursor = channel == null ? null : channel.cursor();
        high = channel == null || channel.startsHigh();
        next = cursor == null ? Channel.NO_MORE : cursor.next();
    }

    boolean isWired() {
        return cursor != null;
    }

    /** Passes the edges at this time, and tells whether they change the level. Two at one time cancel out. */
    boolean changesAt(long time) {
        boolean changes = false;
        while (next == time && cursor != null) {
            changes = !changes;
            next = cursor.next();
        }
        return changes;
    }
}
