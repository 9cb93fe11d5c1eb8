package spibench.bridge.internal.serprog;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import com.fazecast.jSerialComm.SerialPortThreadFactory;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;
import spibench.bridge.BridgeException;
import spibench.bridge.internal.Host;
import spibench.bridge.internal.scan.Advice;
import spibench.core.Frequency;
import spibench.core.Message;

/** A serial port, held exclusively, with eight data bits and no flow control. */
final class SerialLink implements ByteLink {
    /** Outside Windows a read cannot wait for less. */
    private static final int READ_MILLIS = 100;

    private static final int WRITE_MILLIS = 5_000;
    private static final int BITS_PER_BYTE = 10;
    private static final Duration ABANDONED_AFTER = Duration.ofSeconds(5);

    private static final int NOT_FOUND = 2;
    private static final int POSIX_DENIED = 13;

    /** EAGAIN on Linux, EBUSY, and EAGAIN on macOS. */
    private static final Set<Integer> POSIX_BUSY = Set.of(11, 16, 35);

    /** Windows says "access denied" or "sharing violation" of a port that is open elsewhere. */
    private static final Set<Integer> WINDOWS_BUSY = Set.of(5, 32);

    static {
        // jSerialComm's shutdown hook calls its native part even if that never loaded, which prints a stack trace.
        ThreadFactory usual = SerialPortThreadFactory.get();
        SerialPortThreadFactory.set(work -> usual.newThread(() -> {
            try {
                work.run();
            } catch (UnsatisfiedLinkError neverLoaded) {
                LoggerFactory.getLogger(SerialLink.class).debug("jSerialComm: {}", neverLoaded.getMessage());
            }
        }));
    }

    private final SerialPort port;
    private final Frequency baud;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean used;

    private SerialLink(SerialPort port, Frequency baud) {
        this.port = port;
        this.baud = baud;
    }

    static ByteLink open(SerprogSpec.Serial address) {
        // For a path that is missing, jSerialComm would try the same name under /dev.
        if (address.path().contains("/") && !new File(address.path()).exists()) {
            throw cannotOpen(address, NOT_FOUND, Host.isWindows());
        }
        SerialPort port;
        try {
            port = SerialPort.getCommPort(address.path());
        } catch (SerialPortInvalidPortException missing) {
            throw cannotOpen(address, NOT_FOUND, Host.isWindows()).causedBy(missing);
        } catch (LinkageError failure) {
            throw Advice.cannotLoad("jSerialComm", failure);
        }
        port.setComPortParameters(address.baud(), Byte.SIZE, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        // A blocking write would wait, without a deadline outside Windows, until the device has taken the bytes.
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_MILLIS, WRITE_MILLIS);
        // A Raspberry Pi Pico sends nothing until DTR is set.
        port.setDTR();
        if (!port.openPort()) {
            // jSerialComm also says "not found" of a port that this process has open.
            int error = port.getLastErrorCode();
            throw error == NOT_FOUND && !Host.isWindows() && new File(port.getSystemPortPath()).exists()
                    ? busy(address)
                    : cannotOpen(address, error, Host.isWindows());
        }
        SerialLink link = new SerialLink(port, new Frequency(address.baud()));
        SerialPort.addShutdownHook(new Thread(link::awaitEndOfJob, "serial-port"));
        return link;
    }

    static BridgeException cannotOpen(SerprogSpec.Serial address, int error, boolean windows) {

        if ((windows ? WINDOWS_BUSY : POSIX_BUSY).contains(error)) {
            return busy(address);
        }
        if (error == NOT_FOUND) {
            return new BridgeException(
                    BridgeException.Reason.ABSENT,
                    Message.of("The serial port {port} does not exist.", address)
                            .then(
                                    "Plug the board in, and look for its name: /dev/ttyACM0 or /dev/ttyUSB0 on Linux, /dev/cu.usbmodem... on macOS, COM3 or the like on Windows."));
        }
        if (!windows && error == POSIX_DENIED) {
            return new BridgeException(
                    BridgeException.Reason.DENIED,
                    Message.of("The serial port {port} cannot be opened: permission denied.", address)
                            .then("Join the group that owns it, usually dialout or uucp, and log in again."));
        }
        return new BridgeException(
                BridgeException.Reason.WRONG_MODE,
                Message.of(
                                "{port} cannot be set up as a serial port at {baud} baud (system error {error}).",
                                address,
                                address.baud(),
                                error)
                        .then("Check the name and the rate."));
    }

    private static BridgeException busy(SerprogSpec.Serial address) {
        return new BridgeException(
                BridgeException.Reason.BUSY,
                Message.of("The serial port {port} is busy.", address)
                        .then("Close the other program that is using it."));
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        used = true;
        for (int at = 0; at < bytes.length; ) {
            int count = port.writeBytes(bytes, bytes.length - at, at);
            if (count <= 0) {
                throw new IOException("the port takes no more data");
            }
            at += count;
        }
    }

    @Override
    public int read(byte[] into, Duration timeout) throws IOException {
        long deadline = System.nanoTime() + timeout.toNanos();
        int count;
        do {
            used = true;
            count = port.readBytes(into, into.length);
            // A port that has hung up reads as empty, but fails when asked how much it holds.
            if (count < 0 || (count == 0 && port.bytesAvailable() < 0)) {
                throw new IOException("the port is gone");
            }
        } while (count == 0 && System.nanoTime() - deadline < 0);
        return count;
    }

    @Override
    public Duration timeOf(int bytes) {
        return baud.timeOf((long) bytes * BITS_PER_BYTE);
    }

    @Override
    public void close() {
        port.closePort();
        closed.countDown();
    }

    /** After Ctrl-C jSerialComm closes every port as soon as this returns, though a sector may be half written. */
    private void awaitEndOfJob() {
        try {
            do {
                used = false;
            } while (!closed.await(ABANDONED_AFTER.toSeconds(), TimeUnit.SECONDS) && used);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
