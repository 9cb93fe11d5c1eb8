package spibench.sim.bridge;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import spibench.bridge.internal.scan.Advice;
import spibench.bridge.internal.usb.UsbEndpoints;
import spibench.sim.board.Board;
import spibench.sim.board.Faults;
import spibench.sim.board.Picos;

/**
 * The USB side of a simulated bridge: transfers queue on two endpoints, and the bridge works them off when the host
 * waits. A wait for something that can never come ends at once, as a time-out.
 *
 * <p>As {@link UsbEndpoints} it keeps the host's clock too. A host with a clock of its own, such as a real program,
 * uses the methods that take a time, in picoseconds, and holds each result back until the time that comes with it.
 */
public abstract class SimulatedUsb implements UsbEndpoints {
    /** From a transfer's end until the host has reacted to it. */
    private static final long HOST_LATENCY = 200 * Picos.MICRO;

    protected final Board board;

    private final Deque<Write> writes = new ArrayDeque<>();
    private final Deque<Write> unfinishedWrites = new ArrayDeque<>();
    private final Deque<Read> reads = new ArrayDeque<>();
    private final Deque<Arrival> arrivals = new ArrayDeque<>();
    private final long unplugAt;
    private final long muteAt;
    private long transfers;
    private long bytesQueued;
    private long hostTime;
    private long lastWriteEnd;
    private boolean losesNextPacket;

    /** Learns when a transfer ends, and what an IN transfer brought. */
    public interface Completion {
        void finished(long time, byte[] received);
    }

    /** An OUT transfer, when the host submitted it, and where it ends in the stream of all OUT bytes. */
    protected record Write(ByteBuffer bytes, long submitted, long end, Completion completion) {}

    /** An IN transfer that is being filled. */
    protected record Read(ByteBuffer bytes, long submitted, Completion completion) {}

    private record Arrival(long time, ByteBuffer bytes) {}

    protected SimulatedUsb(Board board, Faults faults) {
        this.board = board;
        this.losesNextPacket = faults.has(BridgeFault.LOST_REPLY);
        this.unplugAt = faults.number(BridgeFault.UNPLUG).orElse(Long.MAX_VALUE);
        this.muteAt = faults.number(BridgeFault.MUTE).orElse(Long.MAX_VALUE);
    }

    /** Works off the queues until nothing more can move. */
    protected abstract void run();

    /** How many OUT bytes the bridge takes in before it has worked them off. */
    protected abstract int outBuffer();

    /** When the bridge will answer a waiting IN transfer of its own accord, or {@link Picos#NEVER}. */
    public abstract long timerDue();

    /** Lets the time pass until {@link #timerDue}. */
    public abstract void expireTimer();

    protected abstract void vendorRequest(int request, int value, int index);

    /** How many transfers the host has submitted. */
    public final long transfers() {
        return transfers;
    }

    /** The time on the clock of a host that uses it as {@link UsbEndpoints}. */
    public final Duration hostTime() {
        return Picos.toDuration(hostTime);
    }

    /** Carries out a vendor request, and returns when it ended. */
    public final long control(int request, int value, int index, long time) {
        countTransfer();
        board.advanceTo(time);
        vendorRequest(request, value, index);
        return board.now();
    }

    public final void submitOut(byte[] data, long time, Completion completion) {
        if (countTransfer()) {
            bytesQueued += data.length;
            Write write = new Write(ByteBuffer.wrap(data), time, bytesQueued, completion);
            writes.add(write);
            unfinishedWrites.add(write);
            run();
            finishBufferedWrites();
        }
    }

    public final void submitIn(int length, long time, Completion completion) {
        if (countTransfer()) {
            reads.add(new Read(ByteBuffer.allocate(length), time, completion));
            run();
            finishBufferedWrites();
        }
    }

    /** Abandons one transfer, unless it has ended. */
    public final void cancel(Completion completion) {
        if (unfinishedWrites.removeIf(write -> write.completion().equals(completion))) {
            writes.removeIf(write -> write.completion().equals(completion));
        }
        reads.removeIf(read -> read.completion().equals(completion));
    }

    @Override
    public final void control(int request, int value, int index) {
        hostTime = control(request, value, index, hostTime) + HOST_LATENCY;
    }

    @Override
    public final void submitOut(byte[] data) {
        submitOut(data, hostTime, (time, received) -> lastWriteEnd = time);
    }

    @Override
    public final void submitIn(int length) {
        submitIn(length, hostTime, (time, received) -> arrivals.add(new Arrival(time, ByteBuffer.wrap(received))));
    }

    @Override
    public final byte @Nullable [] awaitIn(Duration timeout) {
        checkPlugged();
        if (arrivals.isEmpty() && timerDue() != Picos.NEVER && transfers < muteAt) {
            expireTimer();
        }
        Arrival arrival = arrivals.poll();
        if (arrival == null) {
            pause(timeout);
            return null;
        }
        hostTime = Math.max(hostTime, arrival.time() + HOST_LATENCY);
        return arrival.bytes().array();
    }

    @Override
    public final boolean awaitOut(Duration timeout) {
        checkPlugged();
        if (!unfinishedWrites.isEmpty()) {
            pause(timeout);
            return false;
        }
        hostTime = Math.max(hostTime, lastWriteEnd + HOST_LATENCY);
        return true;
    }

    @Override
    public final void cancel() {
        writes.clear();
        unfinishedWrites.clear();
        reads.clear();
        arrivals.clear();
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
        finishBufferedWrites();
        return writes.peek();
    }

    /** Forgets the OUT transfers that have ended but still wait in the bridge's buffer. */
    protected final void purgeOutBuffer() {
        writes.clear();
        writes.addAll(unfinishedWrites);
    }

    /** The IN transfer that the next packet goes to. */
    protected final @Nullable Read currentRead() {
        return reads.peek();
    }

    /** Hands one packet to the current IN transfer, which ends if the packet is short or fills it. */
    protected final void deliver(byte[] packet, int length) {
        if (losesNextPacket) {
            losesNextPacket = false;
            return;
        }
        Read read = reads.element();
        if (length > read.bytes().remaining()) {
            board.wires().violation("USB overflow", "a packet of " + length + " bytes met a shorter IN transfer");
        }
        read.bytes().put(packet, 0, Math.min(length, read.bytes().remaining()));
        if (length < packetSize() || !read.bytes().hasRemaining()) {
            reads.remove();
            byte[] received = Arrays.copyOf(read.bytes().array(), read.bytes().position());
            read.completion().finished(Math.max(board.now(), read.submitted()), received);
        }
    }

    /** For the host, an OUT transfer ends once its last byte fits into the bridge's buffer. */
    private void finishBufferedWrites() {
        Write current = writes.peek();
        long taken =
                current == null ? bytesQueued : current.end() - current.bytes().remaining();
        while (!unfinishedWrites.isEmpty() && unfinishedWrites.element().end() - taken <= outBuffer()) {
            Write write = unfinishedWrites.remove();
            write.completion().finished(Math.max(board.now(), write.submitted()), new byte[0]);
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
            throw Advice.lost("unplugged");
        }
    }
}
