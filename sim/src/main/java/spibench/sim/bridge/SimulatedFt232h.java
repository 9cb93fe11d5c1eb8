package spibench.sim.bridge;

import java.nio.ByteBuffer;
import spibench.sim.board.Board;
import spibench.sim.board.Faults;
import spibench.sim.board.Picos;

/** The USB side of an FT232H: its vendor requests, its two 1 KiB FIFOs, status bytes and the latency timer. */
public final class SimulatedFt232h extends SimulatedUsb {
    private static final int PACKET = 512;
    private static final int STATUS_BYTES = 2;
    private static final int FIFO = 1024;

    private final ByteBuffer fifo = ByteBuffer.allocate(FIFO);
    private final byte[] packet = new byte[PACKET];
    private final MpsseEngine engine;
    private boolean mpsse;
    private long latency = 16 * Picos.MILLI;
    private long lastPacket;

    public SimulatedFt232h(Board board, Faults faults) {
        super(board, faults);
        engine = new MpsseEngine(board, fifo, faults.number(BridgeFault.STEP).orElse(50) * Picos.NANO);
        packet[0] = 0x32;
        packet[1] = 0x60;
        if (faults.has(BridgeFault.STALE)) {
            mpsse = true;
            for (int unfinishedWrite : new int[] {0x11, 0xFF, 0x7F}) {
                engine.accept(unfinishedWrite);
            }
            fifo.put(new byte[700]);
        }
    }

    @Override
    public int packetSize() {
        return PACKET;
    }

    @Override
    protected void vendorRequest(int request, int value, int index) {
        // The high byte belongs to the request: it carries part of a baud rate, for one.
        if ((index & 0xFF) > 1) {
            board.wires().violation("FTDI request to a missing port", "wIndex " + index);
        }
        switch (request) {
            case 0x00 -> {
                if (value != 1) {
                    fifo.clear();
                }
                if (value != 2) {
                    purgeOutBuffer();
                }
            }
            case 0x09 -> latency = Math.max(1, value) * Picos.MILLI;
            case 0x0B -> {
                mpsse = value >> Byte.SIZE == 2;
                if (!mpsse) {
                    engine.reset();
                }
            }
            case 0x91, 0x92 ->
                board.wires()
                        .violation(
                                "write to the FT232H's EEPROM",
                                "vendor request " + request + " would alter it for good");
            default -> {} // serial port settings
        }
    }

    @Override
    protected void run() {
        do {
            runEngine();
        } while (sendPacket(false));
    }

    @Override
    protected int outBuffer() {
        return FIFO;
    }

    /** The latency timer starts again with every packet sent. */
    @Override
    public long timerDue() {
        return currentRead() == null ? Picos.NEVER : Math.max(board.now(), lastPacket + latency);
    }

    @Override
    public void expireTimer() {
        board.advanceTo(lastPacket + latency);
        sendPacket(true);
        run();
    }

    /** The engine stops while the FIFO is full: a host that only writes deadlocks, as on the real chip. */
    private void runEngine() {
        while (fifo.remaining() >= 2 && !engine.wantsFlush()) {
            if (engine.readOnward()) {
                continue;
            }
            Write write = currentWrite();
            if (write == null || engine.isStalled()) {
                return;
            }
            board.advanceTo(write.submitted());
            int next = Byte.toUnsignedInt(write.bytes().get());
            if (mpsse) {
                engine.accept(next);
            } else {
                board.wires()
                        .violation(
                                "commands before MPSSE is on", "the port is still a UART, and would send them as text");
            }
        }
    }

    private boolean sendPacket(boolean timerExpired) {
        Read read = currentRead();
        int count = Math.min(fifo.position(), PACKET - STATUS_BYTES);
        if (read == null || !(timerExpired || engine.wantsFlush() || count == PACKET - STATUS_BYTES)) {
            return false;
        }
        board.advanceTo(read.submitted());
        lastPacket = board.now();
        fifo.flip().get(packet, STATUS_BYTES, count).compact();
        if (fifo.position() == 0) {
            engine.flushed();
        }
        deliver(packet, STATUS_BYTES + count);
        return true;
    }
}
