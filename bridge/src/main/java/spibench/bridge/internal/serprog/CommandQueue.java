package spibench.bridge.internal.serprog;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.bridge.BridgeException;
import spibench.bridge.internal.pipe.GuardedPipe;
import spibench.core.Message;
import spibench.core.Numbers;

/**
 * Sends commands to a synchronised device and pairs them with its answers. It never has more bytes unanswered than
 * the device can hold. After one failure it sends nothing more: a device that waits inside an SPI command would pass
 * the next bytes on to the chip.
 */
final class CommandQueue {
    private static final Duration GRACE = Duration.ofSeconds(3);
    private static final int SLACK = 3;

    private final ByteLink link;
    private final SerprogSpec.Address address;
    private final Deque<Call> unanswered = new ArrayDeque<>();
    private final ByteArrayOutputStream unsent = new ByteArrayOutputStream();
    private final ByteBuffer received = ByteBuffer.allocate(16 * Numbers.KIB).limit(0);
    private int window;
    private int unansweredBytes;
    private @Nullable BridgeException failure;

    /** A command that has been queued. */
    final class Call {
        private final byte[] command;
        private final byte[] results;
        private final Duration timeout;
        private boolean answered;
        private boolean accepted;

        private Call(byte[] command, int resultLength, Duration duration) {
            this.command = command;
            this.results = new byte[resultLength];
            this.timeout = duration.plus(link.timeOf(command.length))
                    .multipliedBy(SLACK)
                    .plus(GRACE);
        }

        /** Waits for the answer; empty if it is NAK. */
        Optional<byte[]> answer() {
            while (!answered) {
                takeAnswer();
            }
            return accepted ? Optional.of(results) : Optional.empty();
        }

        byte[] results() {
            return answer().orElseThrow(() -> fail(refused(command)));
        }
    }

    CommandQueue(ByteLink link, SerprogSpec.Address address) {
        this.link = link;
        this.address = address;
    }

    static BridgeException lost(SerprogSpec.Address address, IOException cause) {
        return lost(Message.of(
                "The serprog device at {address} was lost ({cause}).", address, String.valueOf(cause.getMessage())));
    }

    /** Until this is called, a command is sent only when the one before has been answered. */
    void allowAhead(int bytes) {
        window = bytes;
    }

    /** Queues a command that takes the device about this long. */
    Call send(byte[] command, int resultLength, Duration duration) {
        while (!unanswered.isEmpty() && unansweredBytes + command.length > window) {
            takeAnswer();
        }
        Call call = new Call(command, resultLength, duration);
        unanswered.add(call);
        unansweredBytes += command.length;
        unsent.writeBytes(command);
        return call;
    }

    Call send(byte[] command, int resultLength) {
        return send(command, resultLength, Duration.ZERO);
    }

    /** Puts the queued commands on their way, whole, so that a killed process cannot leave the device inside one. */
    void flush() {
        if (failure != null) {
            throw failure;
        }
        try {
            if (unsent.size() > 0) {
                link.write(unsent.toByteArray());
                unsent.reset();
            }
        } catch (IOException cause) {
            throw fail(lost(address, cause));
        }
    }

    /** Waits until the device has run every command. */
    void finish() {
        while (!unanswered.isEmpty()) {
            takeAnswer();
        }
    }

    /** Refuses all later commands, and closes the link. */
    void close() {
        failure = GuardedPipe.closedBridge();
        link.close();
    }

    private void takeAnswer() {
        flush();
        Call call = unanswered.element();
        awaitBytes(call.timeout);
        byte verdict = received.get();
        if (verdict == Opcode.NAK && call.command[0] == Opcode.SPI.code()) {
            throw fail(refused(call.command));
        }
        if (verdict != Opcode.ACK && verdict != Opcode.NAK) {
            throw fail(outOfStep());
        }
        call.accepted = verdict == Opcode.ACK;
        for (int at = 0; call.accepted && at < call.results.length; ) {
            awaitBytes(call.timeout);
            int count = Math.min(received.remaining(), call.results.length - at);
            received.get(call.results, at, count);
            at += count;
        }
        unanswered.remove();
        unansweredBytes -= call.command.length;
        if (unanswered.isEmpty() && received.hasRemaining()) {
            throw fail(outOfStep());
        }
        call.answered = true;
    }

    private void awaitBytes(Duration timeout) {
        try {
            if (!received.hasRemaining()) {
                received.limit(link.read(received.array(), timeout)).position(0);
            }
        } catch (IOException cause) {
            throw fail(lost(address, cause));
        }
        if (!received.hasRemaining()) {
            throw fail(lost(Message.of("The serprog device at {address} stopped answering.", address)));
        }
    }

    private BridgeException fail(BridgeException cause) {
        failure = cause;
        return cause;
    }

    private BridgeException outOfStep() {
        return lost(Message.of(
                "The serprog device at {address} sent bytes that are out of step with its commands.", address));
    }

    private BridgeException refused(byte[] command) {
        return lost(Message.of(
                "The serprog device at {address} refused command {command}.", address, Numbers.hexByte(command[0])));
    }

    private static BridgeException lost(Message cause) {
        return new BridgeException(
                BridgeException.Reason.LOST, cause.then("Check its cable or network and its supply, and restart it."));
    }
}
