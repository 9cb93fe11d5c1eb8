package spibench.bridge.internal.ch347;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.bridge.internal.pipe.GuardedPipe;
import spibench.bridge.internal.pipe.ReplyQueue;
import spibench.bridge.internal.usb.BulkEndpoints;
import spibench.core.Numbers;

/**
 * Carries a CH347's messages: a code, a 16-bit length and the payload, each in a USB transfer of its own. No known
 * driver sends anything while a reply is owed, so every method that causes a reply also waits for it. After one failure
 * it sends nothing more until {@link #discardReplies}.
 */
final class Ch347Channel implements AutoCloseable {
    /** The longest payload that fits one packet, and that every firmware takes. */
    static final int LONGEST_PAYLOAD = 507;

    static final int ASK = 0xCA;

    private static final int READ = 0xC3;
    private static final int HEADER = 3;
    private static final int PACKET = 512;
    private static final int LENGTH_MASK = 0x0FFF;
    private static final int MOST_IN_FLIGHT = 64;
    private static final Duration TIMEOUT = Duration.ofSeconds(3);

    /** At the slowest clock of any firmware, a read brings a packet every 19 ms. */
    private static final Duration QUIET = Duration.ofMillis(25);

    /** Once a read is known to be running, a wider margin costs an ordinary start nothing. */
    private static final Duration QUIET_AFTER_LEFTOVERS = Duration.ofMillis(300);

    /** A read of 16 MiB, which is more than any known program asks for at once. */
    private static final int MOST_LEFTOVERS = 16 * Numbers.MIB / LONGEST_PAYLOAD;

    private final BulkEndpoints usb;
    private int readsQueued;
    private boolean replyOwed;
    private boolean closed;

    Ch347Channel(BulkEndpoints usb) {
        this.usb = usb;
    }

    /** A killed program leaves its read running, and no command stops it. */
    void discardReplies() {
        for (int i = 0; i < MOST_LEFTOVERS; i++) {
            if (nextPacket(1, i == 0 ? QUIET : QUIET_AFTER_LEFTOVERS) == null) {
                replyOwed = false;
                return;
            }
        }
        throw ReplyQueue.outOfStep();
    }

    /** Whether a failure has left it inside an exchange. */
    boolean isOutOfStep() {
        return replyOwed;
    }

    /** Sends a message that has no reply, and does not wait. */
    void post(int code, byte[] payload) {
        send(code, 0, payload);
    }

    /** Sends a message and returns its reply's payload. {@code flags} go into the length's high byte. */
    byte[] call(int code, int flags, byte[] payload) {
        return tryCall(code, flags, payload, TIMEOUT).orElseThrow(() -> {
            replyOwed = true;
            return ReplyQueue.silent();
        });
    }

    /** As {@link #call}, for a message that may get no reply. */
    Optional<byte[]> tryCall(int code, int flags, byte[] payload, Duration timeout) {
        send(code, flags, payload);
        replyOwed = true;
        Optional<byte[]> reply = receive(code, 1, timeout);
        replyOwed = false;
        return reply;
    }

    /** Shifts in this many bytes. Each packet of them ends a transfer, so many wait in line. */
    void read(ByteBuffer into, int count) {
        send(
                READ,
                0,
                ByteBuffer.allocate(Integer.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(count)
                        .array());
        replyOwed = true;
        for (int left = count; left > 0; ) {
            byte[] data = receive(READ, (left + LONGEST_PAYLOAD - 1) / LONGEST_PAYLOAD, TIMEOUT)
                    .orElseThrow(ReplyQueue::silent);
            if (data.length == 0 || data.length > left) {
                throw ReplyQueue.outOfStep();
            }
            into.put(data);
            left -= data.length;
        }
        replyOwed = false;
    }

    /** Waits until the chip has taken every message. */
    void flush() {
        checkUsable();
        if (!usb.awaitOut(TIMEOUT)) {
            throw ReplyQueue.silent();
        }
    }

    /** The chip has no wait command, so the host waits, from the moment when the chip has all earlier messages. */
    void pause(Duration duration) {
        flush();
        usb.pause(duration);
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            usb.close();
        }
    }

    void checkUsable() {
        if (closed) {
            throw GuardedPipe.closedBridge();
        }
        if (replyOwed) {
            throw ReplyQueue.outOfStep();
        }
    }

    private void send(int code, int flags, byte[] payload) {
        checkUsable();
        usb.submitOut(ByteBuffer.allocate(HEADER + payload.length)
                .put((byte) code)
                .put((byte) payload.length)
                .put((byte) (payload.length >> Byte.SIZE | flags))
                .put(payload)
                .array());
    }

    /** Passes over an empty packet, and over the late answer to a question that was given up on. */
    private Optional<byte[]> receive(int code, int packetsToCome, Duration timeout) {
        for (int skipped = 0; skipped <= 2; skipped++) {
            byte[] packet = nextPacket(packetsToCome, timeout);
            if (packet == null) {
                return Optional.empty();
            }
            if (packet.length >= HEADER && packet[0] == (byte) code) {
                int length = (Byte.toUnsignedInt(packet[1]) | packet[2] << Byte.SIZE) & LENGTH_MASK;
                if (length <= packet.length - HEADER) {
                    return Optional.of(Arrays.copyOfRange(packet, HEADER, HEADER + length));
                }
            }
            if (packet.length > 0 && packet[0] != (byte) ASK) {
                break;
            }
        }
        throw ReplyQueue.outOfStep();
    }

    /** A transfer that times out stays queued for the next reply, since cancelling it can cost a packet on macOS. */
    private byte @Nullable [] nextPacket(int packetsToCome, Duration timeout) {
        for (; readsQueued < Math.min(packetsToCome, MOST_IN_FLIGHT); readsQueued++) {
            usb.submitIn(PACKET);
        }
        byte[] packet = usb.awaitIn(timeout);
        if (packet != null) {
            readsQueued--;
        }
        return packet;
    }
}
