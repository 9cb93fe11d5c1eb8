package spibench.sim.bridge;

import java.nio.ByteBuffer;
import spibench.sim.board.Board;
import spibench.sim.board.Faults;
import spibench.sim.board.Picos;

/**
 * The USB side of a CH347: one message in each transfer, and one reply at a time. It objects to a message that is sent
 * while a reply is owed, which no known driver does.
 */
public final class SimulatedCh347 extends SimulatedUsb {
    private static final int PACKET = 512;

    /** Fitted to the fastest published read, which leaves 17 us between two full packets. */
    private static final long PACKET_OVERHEAD = 5 * Picos.MICRO;

    private static final long USB_BYTE = 24 * Picos.NANO;

    private final Ch347Firmware firmware;
    private ByteBuffer reply = ByteBuffer.allocate(0);
    private long lastReplyEnd;

    public SimulatedCh347(Board board, Faults faults) {
        super(board, faults);
        firmware = new Ch347Firmware(board, faults.number(BridgeFault.FIRMWARE));
        if (faults.has(BridgeFault.STALE)) {
            firmware.leaveInsideARead();
        }
    }

    @Override
    public int packetSize() {
        return PACKET;
    }

    @Override
    protected void vendorRequest(int request, int value, int index) {
        board.wires().violation("CH347 vendor request", "none is needed, and " + request + " is not modelled");
    }

    @Override
    protected int outBuffer() {
        return 0;
    }

    @Override
    public long timerDue() {
        return Picos.NEVER;
    }

    @Override
    public void expireTimer() {
        // It sends nothing when it has nothing to say.
    }

    @Override
    protected void run() {
        while (sendReplies()) {
            Write write = currentWrite();
            if (write == null) {
                return;
            }
            byte[] message = new byte[write.bytes().remaining()];
            write.bytes().get(message);
            if (write.submitted() < lastReplyEnd) {
                board.wires().violation("CH347 message sent too early", "the reply before it had not been read");
            }
            occupyBus(write.submitted(), message.length);
            reply = ByteBuffer.wrap(firmware.execute(message));
        }
    }

    /** False if a reply is still waiting for an IN transfer. */
    private boolean sendReplies() {
        while (reply.hasRemaining() || firmware.isReading()) {
            if (!reply.hasRemaining()) {
                reply = ByteBuffer.wrap(firmware.readOnward());
            }
            Read read = currentRead();
            if (read == null) {
                return false;
            }
            byte[] packet = new byte[Math.min(PACKET, reply.remaining())];
            reply.get(packet);
            occupyBus(read.submitted(), packet.length);
            lastReplyEnd = board.now();
            deliver(packet, packet.length);
        }
        return true;
    }

    private void occupyBus(long from, int bytes) {
        board.advanceTo(from);
        board.advance(PACKET_OVERHEAD + bytes * USB_BYTE);
    }
}
