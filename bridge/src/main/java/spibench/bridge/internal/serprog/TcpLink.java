package spibench.bridge.internal.serprog;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import spibench.bridge.BridgeException;

/** A TCP connection. */
final class TcpLink implements ByteLink {
    private static final Logger LOG = LoggerFactory.getLogger(TcpLink.class);
    private static final int CONNECT_MILLIS = 5_000;

    private final Socket socket = new Socket();

    TcpLink(SerprogSpec.Tcp address) {
        try {
            socket.setTcpNoDelay(true);
            socket.connect(new InetSocketAddress(address.host(), address.port()), CONNECT_MILLIS);
        } catch (IOException failure) {
            close();
            String cause = failure instanceof UnknownHostException ? "unknown host" : failure.getMessage();
            throw new BridgeException(
                            BridgeException.Reason.ABSENT,
                            "Cannot connect to serprog at " + address + " (" + cause
                                    + "). Check the address, and that the board or server is running.")
                    .causedBy(failure);
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    @Override
    public int read(byte[] into, Duration timeout) throws IOException {
        socket.setSoTimeout((int) Math.max(1, timeout.toMillis()));
        try {
            int count = socket.getInputStream().read(into);
            if (count < 0) {
                throw new EOFException("the other end closed the connection");
            }
            return count;
        } catch (SocketTimeoutException quiet) {
            return 0;
        }
    }

    @Override
    public Duration timeOf(int bytes) {
        return Duration.ZERO;
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException failure) {
            LOG.debug("Closing the connection: {}", failure.getMessage());
        }
    }
}
