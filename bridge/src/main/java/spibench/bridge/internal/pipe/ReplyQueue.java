package spibench.bridge.internal.pipe;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import spibench.bridge.BridgeException;
import spibench.core.Message;

/** Deals an unframed stream of reply bytes out to the exchanges that caused them, in order. */
public final class ReplyQueue {
    private final Deque<PendingReply> incomplete = new ArrayDeque<>();
    private final Receiver receiver;
    private long owed;

    /** Waits for more bytes and hands them to {@link #accept}. */
    @FunctionalInterface
    public interface Receiver {
        /** Returns false if nothing at all came in time. */
        boolean receive(Duration timeout);
    }

    public ReplyQueue(Receiver receiver) {
        this.receiver = receiver;
    }

    public Reply expect(Exchange exchange) {
        PendingReply reply = new PendingReply(exchange);
        if (exchange.replyLength() > 0) {
            incomplete.add(reply);
            owed += exchange.replyLength();
        }
        return reply;
    }

    /** Reply bytes that have not yet arrived. */
    public long owedBytes() {
        return owed;
    }

    public int owedReplies() {
        return incomplete.size();
    }

    public void accept(byte[] bytes, int from, int to) {
        if (to - from > owed) {
            throw outOfStep();
        }
        owed -= to - from;
        for (int at = from; at < to; ) {
            PendingReply reply = incomplete.element();
            int count = Math.min(to - at, reply.bytes.length - reply.filled);
            System.arraycopy(bytes, at, reply.bytes, reply.filled, count);
            at += count;
            reply.filled += count;
            if (reply.filled == reply.bytes.length) {
                incomplete.remove();
            }
        }
    }

    public void clear() {
        incomplete.clear();
        owed = 0;
    }

    public static BridgeException outOfStep() {
        return new BridgeException(
                BridgeException.Reason.LOST,
                Message.of("The bridge's replies are out of step with its commands.")
                        .then("Plug it in again, without a hub if you can."));
    }

    public static BridgeException silent() {
        return new BridgeException(
                BridgeException.Reason.LOST,
                Message.of("The bridge stopped answering.")
                        .then("Check its cable and its supply, and plug it in again."));
    }

    /** An FTDI bridge sends empty packets for ever, so the deadline is ours and not the USB stack's. */
    private void awaitProgress() {
        if (incomplete.isEmpty()) {
            throw outOfStep();
        }
        long before = owed;
        long left = incomplete.element().timeout.toNanos();
        // Time that the host spent stopped or starved is not the bridge's fault, so one wait counts for little.
        long mostPerWait = left / 8;
        while (owed == before) {
            long started = System.nanoTime();
            if (left <= 0 || !receiver.receive(Duration.ofNanos(left))) {
                throw silent();
            }
            left -= Math.min(mostPerWait, System.nanoTime() - started);
        }
    }

    private final class PendingReply implements Reply {
        private final byte[] bytes;
        private final Duration timeout;
        private int filled;

        PendingReply(Exchange exchange) {
            bytes = new byte[exchange.replyLength()];
            timeout = exchange.timeout();
        }

        @Override
        public byte[] await() {
            while (filled < bytes.length) {
                awaitProgress();
            }
            return bytes;
        }
    }
}
