package spibench.proof.usbfs;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ByteChannel;
import java.util.List;

/**
 * What passes between {@code adapter.c} and the simulator.
 *
 * @param urb the URB's address in the program, which names the transfer
 * @param time in nanoseconds of CLOCK_MONOTONIC: when it was submitted, or when it ends
 * @param length the bytes that the transfer asks for, or has moved
 */
record Message(Kind kind, long urb, long time, int length, ByteBuffer payload) {
    private static final int HEADER = 32;

    /** The adapter sends the first five, and the simulator the others. */
    enum Kind {
        CONTROL,
        BULK_OUT,
        BULK_IN,
        CANCEL,
        /** The time of an alarm has come. */
        TICK,
        DONE,
        STALLED,
        CANCELLED,
        /** Asks for a tick. */
        ALARM;

        private static final List<Kind> BY_CODE = List.of(values());
    }

    Message(Kind kind, long urb, long time) {
        this(kind, urb, time, 0, ByteBuffer.allocate(0));
    }

    static Message readFrom(ByteChannel channel) throws IOException {
        ByteBuffer header = read(channel, HEADER).order(ByteOrder.nativeOrder());
        long urb = header.getLong();
        long time = header.getLong();
        Kind kind = Kind.BY_CODE.get(header.getInt());
        int length = header.getInt();
        return new Message(kind, urb, time, length, read(channel, Math.toIntExact(header.getLong())));
    }

    void writeTo(ByteChannel channel) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(HEADER + payload.remaining())
                .order(ByteOrder.nativeOrder())
                .putLong(urb)
                .putLong(time)
                .putInt(Kind.BY_CODE.indexOf(kind))
                .putInt(length)
                .putLong(payload.remaining())
                .put(payload)
                .flip();
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    private static ByteBuffer read(ByteChannel channel, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }
}
