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
import spibench.core.Message;

/** A TCP connection. */
final class TcpLink implements ByteLink {
    private static final Logger LOG = LoggerFactory.getLogger(TcpLink.class);
    private static final int CONNECT_MILLIS = 5_000;

    private final Socket socket = new Socket();

    private TcpLink() {}

    static ByteLink connect(SerprogSpec.Tcp address) {
        TcpLink link = new TcpLink();
        try {
            link.socket.setTcpNoDelay(true);
            link.socket.connect(new InetSocketAddress(address.host(), address.port()), CONNECT_MILLIS);
            return link;
        } catch (IOException failure) {
            link.close();
            Object cause = failure instanceof UnknownHostException
                    ? Message.of("unknown host")
                    : String.valueOf(failure.getMessage());
            throw new BridgeException(
                            BridgeException.Reason.ABSENT,
                            Message.of("Cannot connect to serprog at {address} ({cause}).", address, cause)
                                    .then("Check the address, and that the board or server is running."))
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
