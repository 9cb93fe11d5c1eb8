package spibench.proof.usbfs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import spibench.sim.Bench;
import spibench.sim.board.Violation;

/** Serves one simulated bridge on a Unix socket, to one open device node after another. */
final class DeviceServer implements AutoCloseable {
    private static final Duration LONGEST_STOP = Duration.ofSeconds(30);

    private final Bench bench;
    private final UsbIdentity identity;
    private final Pace pace = new Pace();
    private final ServerSocketChannel listener;
    private final FutureTask<Void> serving = new FutureTask<>(this::serveAll, null);

    private DeviceServer(Bench bench, UsbIdentity identity, ServerSocketChannel listener) {
        this.bench = bench;
        this.identity = identity;

        this.listener = listener;
    }

    static DeviceServer start(Path socket, Bench bench, UsbIdentity identity) throws IOException {
        Files.deleteIfExists(socket);
        ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        DeviceServer server = new DeviceServer(bench, identity, listener.bind(UnixDomainSocketAddress.of(socket)));
        Thread thread = new Thread(server.serving, "usbfs");
        thread.setDaemon(true);
        thread.start();
        return server;
    }

    Duration lag() {
        return pace.lag();
    }

    List<Violation> violations() {
        return bench.violations();
    }

    /** Waits for the bridge to work off what it was sent, and passes on any failure of the simulator. */
    @Override
    public void close() throws IOException {
        listener.close();
        try {
            serving.get(LONGEST_STOP.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException failure) {
            throw new IOException("The simulator failed", failure);
        }
    }

    private void serveAll() {
        try (listener) {
            while (listener.isOpen()) {
                serveNext();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void serveNext() {
        try (SocketChannel channel = listener.accept()) {
            DeviceHandle handle = new DeviceHandle(bench.usb(), identity, pace, answer -> send(answer, channel));
            try {
                while (channel.isOpen()) {
                    handle.accept(Message.readFrom(channel));
                }
            } finally {
                handle.close();
            }
        } catch (IOException closed) {
            // The program has closed the node, or the server is stopping.
        }
    }

    private static void send(Message answer, SocketChannel channel) {
        try {
            answer.writeTo(channel);
        } catch (IOException closed) {
            // Nobody is left to hear it. The next read finds that out, with the simulator in a settled state.
        }
    }
}
