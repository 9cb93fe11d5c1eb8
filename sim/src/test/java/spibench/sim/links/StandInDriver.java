package spibench.sim.links;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import spibench.bridge.BridgeException;
import spibench.bridge.internal.usb.UsbEndpoints;
import spibench.core.Numbers;
import spibench.sim.bridge.SimulatedFt232h;

/** What lies under a stand-in library: a kernel driver's buffering, over the simulated bridge's USB endpoints. */
final class StandInDriver {
    private static final int FTDI_PACKET = 512;
    private static final int FTDI_FIFO = 1024;
    private static final int FTDI_DRIVER_BUFFER = 64 * Numbers.KIB;

    private final NativeLibrary library;
    private final UsbEndpoints usb;
    private final boolean isFtdi;
    private final ByteBuffer received = ByteBuffer.allocate(FTDI_DRIVER_BUFFER);

    /** Fields, because a callback dies with its object. */
    private final Control control = this::control;

    private final Transfer write = this::write;
    private final Transfer read = this::read;
    private int blockedWrites;
    private long lastWrite = System.nanoTime();

    public interface Control extends Callback {
        void invoke(int request, int value);
    }

    public interface Transfer extends Callback {
        int invoke(Pointer bytes, int length, int millis) throws InterruptedException;
    }

    StandInDriver(String name, UsbEndpoints usb) {
        this.library = NativeLibrary.getInstance(name);
        this.usb = usb;
        this.isFtdi = usb instanceof SimulatedFt232h;
        library.getFunction("plug_in").invokeVoid(new Object[] {control, write, read});
    }

    /** Calls one of the functions that the stand-in has for the test. */
    int call(String function) {
        return library.getFunction(function).invokeInt(new Object[0]);
    }

    synchronized int blockedWrites() {
        return blockedWrites;
    }

    private synchronized void control(int request, int value) {
        received.clear();
        notifyAll();
        try {
            usb.cancel();
            usb.control(request, value, 1);
        } catch (BridgeException unplugged) {
            // The next transfer reports it.
        }
    }

    /** While the driver's buffer is full the chip's engine stands still, and takes only what fits its FIFO. */
    private synchronized int write(Pointer bytes, int length, int millis) throws InterruptedException {
        try {
            // A CH347's waits are the host's, so the simulated chip must see the real time pass.
            long now = System.nanoTime();
            usb.pause(Duration.ofNanos(now - lastWrite));
            lastWrite = now;
            usb.submitOut(bytes.getByteArray(0, length));
            notifyAll();
            if (isFtdi && length > FTDI_FIFO && !collect()) {
                blockedWrites++;
                long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
                while (!collect()) {
                    if (System.nanoTime() > deadline) {
                        return FTDI_FIFO;
                    }
                    wait(millis);
                }
            }
            return length;
        } catch (BridgeException unplugged) {
            return -1;
        }
    }

    private synchronized int read(Pointer into, int length, int millis) throws InterruptedException {
        try {
            if (!isFtdi) {
                received.put(takePacket());
            } else if (collect() && received.position() < length) {
                wait(millis);
                collect();
            }
        } catch (BridgeException unplugged) {
            return -1;
        }
        if (length == 0) {
            return received.position();
        }
        int count = Math.min(length, received.position());
        into.write(0, received.array(), 0, count);
        received.flip().position(count).compact();
        notifyAll();
        return count;
    }

    /** Fills the buffer, without the status bytes. True if the chip has nothing more to send. */
    private boolean collect() {
        while (received.remaining() >= FTDI_PACKET) {
            byte[] packet = takePacket();
            if (packet.length <= 2) {
                return true;
            }
            received.put(packet, 2, packet.length - 2);
        }
        return false;
    }

    private byte[] takePacket() {
        usb.submitIn(usb.packetSize());
        byte[] packet = usb.awaitIn(Duration.ZERO);
        if (packet == null) {
            usb.cancel();
            return new byte[0];
        }
        return packet;
    }
}
