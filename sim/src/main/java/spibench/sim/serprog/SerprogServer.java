package spibench.sim.serprog;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import spibench.bridge.BridgeException;
import spibench.core.InputException;

/** Serves one client at a time on a loopback port. Another that comes meanwhile is turned away. */
public final class SerprogServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SerprogServer.class);

    /** A client may be back before its last connection is seen to have ended. */
    private static final Duration CHANGE_OVER = Duration.ofSeconds(1);

    private static final Duration LAST_COMMAND = Duration.ofSeconds(10);

    private final ServerSocket listener;
    private final Service service;
    private final Thread acceptor = new Thread(this::acceptClients, "serprog-server");
    private volatile @Nullable Client current;

    /** What is done for each client, such as {@link Firmware#serve}. */
    @FunctionalInterface
    public interface Service {
        void serve(InputStream in, OutputStream out) throws IOException;
    }

    private record Client(Socket socket, Thread thread) {}

    private SerprogServer(ServerSocket listener, Service service) {
        this.listener = listener;
        this.service = service;
    }

    /** Port 0 stands for any that is free. */
    public static SerprogServer start(int port, Service service) {
        try {
            SerprogServer server =
                    new SerprogServer(new ServerSocket(port, 0, InetAddress.getLoopbackAddress()), service);
            server.acceptor.start();
            return server;
        } catch (IOException | IllegalArgumentException failure) {
            throw new InputException("Cannot listen on port " + port + " (" + failure.getMessage()
                            + "). Choose another, or 0 for any that is free.")
                    .causedBy(failure);
        }
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** What a client gives after {@code -p}. */
    public String programmer() {
        return "serprog:ip=" + listener.getInetAddress().getHostAddress() + ":" + port();
    }

    /** Sends the client away, and returns once the chip is left alone. */
    @Override
    public void close() {
        try {
            listener.close();
            acceptor.join(LAST_COMMAND.toMillis());
            Client last = current;
            if (last != null) {
                last.socket().close();
                last.thread().join(LAST_COMMAND.toMillis());
            }
        } catch (IOException failure) {
            LOG.debug("Closing the server: {}", failure.getMessage());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void acceptClients() {
        try {
            while (!listener.isClosed()) {
                accept(listener.accept());
            }
        } catch (IOException | InterruptedException closed) {
            LOG.debug("No longer listening: {}", closed.getMessage());
        }
    }

    private void accept(Socket client) throws IOException, InterruptedException {
        Client last = current;
        if (last != null) {
            last.thread().join(CHANGE_OVER.toMillis());
            if (last.thread().isAlive()) {
                client.close();
                return;
            }
        }
        Thread thread = new Thread(() -> serve(client), "serprog-client");
        current = new Client(client, thread);
        thread.start();
    }

    /** A simulated bridge that is lost shows to the client as a connection that drops. */
    private void serve(Socket client) {
        try (client) {
            client.setTcpNoDelay(true);
            service.serve(new BufferedInputStream(client.getInputStream()), client.getOutputStream());
        } catch (IOException | BridgeException failure) {
            LOG.debug("The connection ended: {}", failure.getMessage());
        }
    }
}
