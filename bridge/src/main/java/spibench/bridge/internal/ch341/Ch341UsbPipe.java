package spibench.bridge.internal.ch341;

import java.time.Duration;
import java.util.HexFormat;
import spibench.bridge.internal.pipe.CommandPipe;
import spibench.bridge.internal.pipe.Exchange;
import spibench.bridge.internal.pipe.Reply;
import spibench.bridge.internal.pipe.ReplyQueue;
import spibench.bridge.internal.usb.UsbEndpoints;

/**
 * A CH341A over raw USB. Each reply is a short packet and so ends its transfer, and the chip holds only one. Many IN
 * transfers wait in line, so that it never stalls for the host.
 */
public final class Ch341UsbPipe implements CommandPipe {
    private static final int MOST_IN_FLIGHT = 64;
    private static final int MOST_LEFTOVERS = 256;
    private static final Duration QUIET = Duration.ofMillis(20);

    private static final Duration FIRST_REPLY_TIME = Duration.ofMillis(100);
    private static final Duration SECOND_REPLY_TIME = Duration.ofSeconds(3);
    private static final byte[] SAMPLE_ONCE = HexFormat.of().parseHex("ab0020");
    private static final byte[] SAMPLE_TWICE = HexFormat.of().parseHex("ab000020");

    private final UsbEndpoints usb;
    private final ReplyQueue replies = new ReplyQueue(this::receive);
    private int packetsOwed;
    private int inFlight;

    public Ch341UsbPipe(UsbEndpoints usb) {
        this.usb = usb;
    }

    /** Replies have no header, so one left by another program would shift all of ours. */
    @Override
    public void reset() {
        usb.cancel();
        replies.clear();
        packetsOwed = 0;
        inFlight = 0;
        for (int i = 0; i < MOST_LEFTOVERS; i++) {
            usb.submitIn(Ch341Program.PACKET);
            if (usb.awaitIn(QUIET) == null) {
                awaitFirstReply();
                return;
            }
        }
        throw ReplyQueue.outOfStep();
    }

    @Override
    public Reply send(Exchange exchange) {
        Reply reply = replies.expect(exchange);
        packetsOwed += exchange.replyPackets();
        usb.submitOut(exchange.out());
        queueReads();
        return reply;
    }

    @Override
    public void close() {
        usb.close();
    }

    /**
     * After a cancelled transfer, ours or an earlier program's, macOS may drop one packet. So the first reply is one that
     * nothing depends on. It goes to the IN transfer that is still queued. The second question's answer is longer, to tell
     * it from a first answer that was only late.
     */
    private void awaitFirstReply() {
        usb.submitOut(SAMPLE_ONCE);
        if (usb.awaitIn(FIRST_REPLY_TIME) != null) {
            return;
        }
        usb.submitOut(SAMPLE_TWICE);
        byte[] reply = usb.awaitIn(SECOND_REPLY_TIME);
        if (reply != null && reply.length == 1) {
            usb.submitIn(Ch341Program.PACKET);
            reply = usb.awaitIn(SECOND_REPLY_TIME);
        }
        if (reply == null) {
            throw ReplyQueue.silent();
        }
    }

    private void queueReads() {
        for (; inFlight < Math.min(packetsOwed, MOST_IN_FLIGHT); inFlight++) {
            usb.submitIn(Ch341Program.PACKET);
        }
    }

    private boolean receive(Duration timeout) {
        if (inFlight == 0) {
            throw ReplyQueue.outOfStep();
        }
        byte[] packet = usb.awaitIn(timeout);
        if (packet == null) {
            return false;
        }
        inFlight--;
        packetsOwed--;
        queueReads();
        replies.accept(packet, 0, packet.length);
        return true;
    }
}
