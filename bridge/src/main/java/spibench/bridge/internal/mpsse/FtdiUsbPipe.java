package spibench.bridge.internal.mpsse;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import spibench.bridge.internal.pipe.CommandPipe;
import spibench.bridge.internal.pipe.Exchange;
import spibench.bridge.internal.pipe.Reply;
import spibench.bridge.internal.pipe.ReplyQueue;
import spibench.bridge.internal.usb.UsbEndpoints;
import spibench.core.Numbers;

/** An FTDI port over raw USB. IN transfers wait beside every write, so the chip's small FIFOs never deadlock. */
public final class FtdiUsbPipe implements CommandPipe {
    private static final int RESET = 0x00;
    private static final int SET_EVENT_CHARACTER = 0x06;
    private static final int SET_ERROR_CHARACTER = 0x07;
    private static final int SET_LATENCY = 0x09;
    private static final int SET_BIT_MODE = 0x0B;
    private static final int PURGE_OUT = 1;
    private static final int PURGE_IN = 2;
    private static final int MPSSE_MODE = 0x0200;

    /** Every transfer ends with "send now", so the timer only paces the empty packets of an idle bridge. */
    private static final int LATENCY_MILLIS = 16;

    private static final Duration MODE_SETTLING = Duration.ofMillis(50);
    private static final Duration DRAIN_TIMEOUT = Duration.ofSeconds(1);
    private static final int MOST_DRAINS = 16;
    private static final int STATUS_BYTES = 2;
    private static final int LARGEST_IN = 64 * Numbers.KIB;
    private static final int MOST_IN_FLIGHT = 32;

    private final UsbEndpoints usb;
    private final int index;
    private final ReplyQueue replies = new ReplyQueue(this::receive);
    private final Deque<Integer> queuedPayloads = new ArrayDeque<>();
    private long queuedPayload;
    private boolean resetBefore;

    /** {@code port} is 0 for A and 1 for B. */
    public FtdiUsbPipe(UsbEndpoints usb, int port) {
        this.usb = usb;
        this.index = port + 1;
    }

    @Override
    public void reset() {
        usb.cancel();
        replies.clear();
        queuedPayloads.clear();
        queuedPayload = 0;
        usb.control(RESET, 0, index);
        usb.control(SET_EVENT_CHARACTER, 0, index);
        usb.control(SET_ERROR_CHARACTER, 0, index);
        usb.control(SET_LATENCY, LATENCY_MILLIS, index);
        // Only leaving MPSSE mode frees an engine that still waits for the rest of a cut-off command.
        usb.control(SET_BIT_MODE, 0, index);
        usb.control(RESET, PURGE_OUT, index);
        usb.control(RESET, PURGE_IN, index);
        usb.control(SET_BIT_MODE, MPSSE_MODE, index);
        // flashrom and pyftdi do not wait, and the echo test that follows shows whether that went well.
        if (resetBefore) {
            usb.pause(MODE_SETTLING);
            drain();
        }
        resetBefore = true;
    }

    @Override
    public Reply send(Exchange exchange) {
        Reply reply = replies.expect(exchange);
        if (exchange.out().length > 0) {
            usb.submitOut(exchange.out());
        }
        queueReads();
        return reply;
    }

    @Override
    public boolean isHostCrowded() {
        return usb.isHostCrowded();
    }

    @Override
    public void close() {
        usb.close();
    }

    private void drain() {
        for (int i = 0; i < MOST_DRAINS; i++) {
            usb.submitIn(LARGEST_IN);
            byte[] leftover = usb.awaitIn(DRAIN_TIMEOUT);
            if (leftover == null) {
                usb.cancel();
            }
            if (leftover == null || leftover.length <= STATUS_BYTES) {
                return;
            }
        }
    }

    /** The end of a reply ends its transfer early, so every reply needs a transfer of its own as well as room. */
    private void queueReads() {
        int payload = usb.packetSize() - STATUS_BYTES;
        while (queuedPayloads.size() < MOST_IN_FLIGHT
                && (queuedPayload < replies.owedBytes() || queuedPayloads.size() < replies.owedReplies())) {
            long missing = Math.max(0, replies.owedBytes() - queuedPayload);
            int packets = (int) Math.min(LARGEST_IN / usb.packetSize(), missing / payload + 1);
            usb.submitIn(packets * usb.packetSize());
            queuedPayloads.add(packets * payload);
            queuedPayload += (long) packets * payload;
        }
    }

    private boolean receive(Duration timeout) {
        byte[] transfer = usb.awaitIn(timeout);
        if (transfer == null) {
            return false;
        }
        queuedPayload -= queuedPayloads.remove();
        // Every packet, not every transfer, starts with two status bytes.
        for (int at = 0; at + STATUS_BYTES < transfer.length; at += usb.packetSize()) {
            replies.accept(transfer, at + STATUS_BYTES, Math.min(transfer.length, at + usb.packetSize()));
        }
        queueReads();
        return true;
    }
}
