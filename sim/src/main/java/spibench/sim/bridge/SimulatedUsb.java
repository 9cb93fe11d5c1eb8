package spibench.sim.bridge;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import spibench.bridge.BridgeException;
import spibench.bridge.internal.usb.UsbEndpoints;
import spibench.sim.board.Board;
import spibench.sim.board.Faults;
import spibench.sim.board.Picos;

/**
 * The USB side of a simulated bridge: transfers queue on two endpoints, and the bridge works them off when the host
 * waits. A wait for something that can never come ends at once, as a time-out.
 */
public abstract class SimulatedUsb implements UsbEndpoints {
    /** From a transfer's end until the host has reacted to it. */
    private static final long HOST_LATENCY = 200 * Picos.MICRO;

    protected final Board board;

    private final Deque<Write> writes = new ArrayDeque<>();
    private final Deque<Read> reads = new ArrayDeque<>();
    private final Deque<Read> finishedReads = new ArrayDeque<>();
    private final long unplugAt;
    private final long muteAt;
    private long transfers;
    private long hostTime;

    /** An OUT transfer, and when the host submitted it. */
    protected record Write(ByteBuffer bytes, long submitted) {}

    /** An IN transfer that is being filled. */
    protected static final class Read {
        final ByteBuffer bytes;
        final long submitted;
        private long finished;

        Read(int length, long submitted) {
            this.bytes = ByteBuffer.allocate(length);
            this.submitted = submitted;
        }
    }

    protected SimulatedUsb(Board board, Faults faults) {
        this.board = board;
        this.unplugAt = faults.number(BridgeFault.UNPLUG).orElse(Long.MAX_VALUE);
        this.muteAt = faults.number(BridgeFault.MUTE).orElse(Long.MAX_VALUE);
    }

    /** Works off the queues until nothing more can move. */
    protected abstract void run();

    /** The host is waiting on an IN transfer that no reply will end. */
    protected abstract void idle();

    protected abstract void vendorRequest(int request, int value, int index);

    /** How many transfers the host has submitted. */
    public final long transfers() {
        return transfers;
    }

    @Override
    public final void control(int request, int value, int index) {
        countTransfer();
        board.advanceTo(hostTime);
        vendorRequest(request, value, index);
        hostTime = board.now() + HOST_LATENCY;
    }

    @Override
    public final void submitOut(byte[] data) {
        if (countTransfer()) {
            writes.add(new Write(ByteBuffer.wrap(data), hostTime));
            run();
        }
    }

    @Override
    public final void submitIn(int length) {
        if (countTransfer()) {
            reads.add(new Read(length, hostTime));
            run();
        }
    }

    @Override
    public final byte @Nullable [] awaitIn(Duration timeout) {
        checkPlugged();
        if (finishedReads.isEmpty() && !reads.isEmpty() && transfers < muteAt) {
            idle();
        }
        Read read = finishedReads.poll();
        if (read == null) {
            pause(timeout);
            return null;
        }
        hostTime = Math.max(hostTime, read.finished + HOST_LATENCY);
        return Arrays.copyOf(read.bytes.array(), read.bytes.position());
    }

    @Override
    public final void cancel() {
        writes.clear();
        reads.clear();
        finishedReads.clear();
    }

    @Override
    public final void pause(Duration duration) {
        hostTime += Picos.of(duration);
    }

    @Override
    public final void close() {
        cancel();
    }

    /** The OUT transfer whose bytes come next. */
    protected final @Nullable Write currentWrite() {
        while (!writes.isEmpty() && !writes.element().bytes().hasRemaining()) {
            writes.remove();
        }
        return writes.peek();
    }

    /** The IN transfer that the next packet goes to. */
    protected final @Nullable Read currentRead() {
        return reads.peek();
    }

    /** Hands one packet to the current IN transfer, which ends if the packet is short or fills it. */
    protected final void deliver(byte[] packet, int length) {
        Read read = reads.element();
        if (length > read.bytes.remaining()) {
            board.wires().violation("USB overflow", "a packet of " + length + " bytes met a shorter IN transfer");
        }
        read.bytes.put(packet, 0, Math.min(length, read.bytes.remaining()));
        if (length < packetSize() || !read.bytes.hasRemaining()) {
            read.finished = Math.max(board.now(), read.submitted);
            finishedReads.add(reads.remove());
        }
    }

    /** False once the bridge has gone mute. */
    private boolean countTransfer() {
        transfers++;
        checkPlugged();
        return transfers < muteAt;
    }

    private void checkPlugged() {
        if (transfers >= unplugAt) {
            board.drive(0, 0);
            throw new BridgeException(
                    BridgeException.Reason.LOST, "The bridge was lost (unplugged). Plug it in again.");
        }
    }
}
