package spibench.sim.bridge;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import spibench.sim.board.Board;
import spibench.sim.board.Faults;
import spibench.sim.board.Picos;
import spibench.sim.board.SpiPins;

/** A CH341A in SPI mode: each 32-byte packet is one command, and nothing moves while a reply waits to be read. */
public final class SimulatedCh341a extends SimulatedUsb {
    private static final int PACKET = 32;
    private static final SpiPins SPI = new SpiPins(3, 5, 7);
    private static final int PIN_MASK = 0x3F;
    private static final int END = 0x20;

    /** 1.67 MHz, and gaps that bring a read to the 124 KiB/s that users report. */
    private static final long HALF_PERIOD = 300 * Picos.NANO;

    private static final long BYTE_GAP = 650 * Picos.NANO;
    private static final long PACKET_OVERHEAD = 16 * Picos.MICRO;
    private static final long USB_BYTE = 670 * Picos.NANO;

    /** The wait command has not been measured, so the model is unkind: it runs a fifth short and takes five bits. */
    private static final long WAIT_UNIT_NANOS = 800;

    private static final int WAIT_MASK = 0x1F;

    private final ByteBuffer reply = ByteBuffer.allocate(PACKET);
    private final long stepTime;
    private final long waitUnit;

    public SimulatedCh341a(Board board, Faults faults) {
        super(board, faults);
        stepTime = faults.number(BridgeFault.STEP).orElse(500) * Picos.NANO;
        waitUnit = faults.number(BridgeFault.WAIT).orElse(WAIT_UNIT_NANOS) * Picos.NANO;
        if (faults.has(BridgeFault.STALE)) {
            reply.put(new byte[PACKET - 1]);
        }
    }

    @Override
    public int packetSize() {
        return PACKET;
    }

    @Override
    protected void vendorRequest(int request, int value, int index) {
        board.wires().violation("CH341A vendor request", "none is needed, and " + request + " is not modelled");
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
        // Unlike an FTDI chip, it sends nothing when it has nothing to say.
    }

    @Override
    protected void run() {
        while (sendReply()) {
            Write write = currentWrite();
            if (write == null) {
                return;
            }
            byte[] packet = new byte[Math.min(PACKET, write.bytes().remaining())];
            write.bytes().get(packet);
            occupyBus(write.submitted(), packet.length);
            execute(packet);
        }
    }

    /** False if a reply is still waiting for an IN transfer. */
    private boolean sendReply() {
        Read read = currentRead();
        if (reply.position() > 0 && read != null) {
            occupyBus(read.submitted(), reply.position());
            deliver(reply.array(), reply.position());
            reply.clear();
        }
        return reply.position() == 0;
    }

    private void occupyBus(long from, int bytes) {
        board.advanceTo(from);
        board.advance(PACKET_OVERHEAD + bytes * USB_BYTE);
    }

    private void execute(byte[] packet) {
        switch (Byte.toUnsignedInt(packet[0])) {
            case 0xA8 -> shiftLsbFirst(packet);
            case 0xAB -> runPinSteps(packet);
            case 0xAA -> {
                if (packet.length > 1 && (packet[1] & 0xF4) == 0x64) {
                    board.wires()
                            .violation("CH341A set to dual SPI", HexFormat.of().formatHex(packet));
                }
            }
            default ->
                board.wires().violation("unknown CH341A command", HexFormat.of().formatHex(packet));
        }
    }

    private void shiftLsbFirst(byte[] packet) {
        board.setPin(SPI.clock(), false);
        for (int i = 1; i < packet.length; i++) {
            board.advance(BYTE_GAP);
            int in = board.shiftByte(SPI, Integer.reverse(packet[i]) >>> 24, HALF_PERIOD);
            reply.put((byte) (Integer.reverse(in) >>> 24));
        }
    }

    private void runPinSteps(byte[] packet) {
        for (int i = 1; i < packet.length && packet[i] != END; i++) {
            int argument = packet[i] & PIN_MASK;
            board.advance(stepTime);
            switch (packet[i] >> 6 & 3) {
                case 0 -> reply.put((byte) board.sample());
                case 1 -> board.drive(board.levels(), argument);
                case 2 -> board.drive(argument, board.outputs());
                default -> board.advance(Math.max(0, (argument & WAIT_MASK) * waitUnit - stepTime));
            }
        }
    }
}
