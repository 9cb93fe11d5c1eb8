package spibench.bridge.internal.pipe;

import spibench.bridge.BridgeException;
import spibench.core.Message;

/** Refuses all work once it is closed. The pipe under it has freed native memory by then. */
public final class GuardedPipe implements CommandPipe {
    private final CommandPipe pipe;
    private boolean closed;

    public GuardedPipe(CommandPipe pipe) {
        this.pipe = pipe;
    }

    public static BridgeException closedBridge() {
        return new BridgeException(
                BridgeException.Reason.CLOSED,
                Message.of("The bridge has been closed. Keep it open for as long as its chip or display is in use."));
    }

    @Override
    public void reset() {
        checkOpen();
        pipe.reset();
    }

    @Override
    public Reply send(Exchange exchange) {
        checkOpen();
        Reply reply = pipe.send(exchange);
        return () -> {
            checkOpen();
            return reply.await();
        };
    }

    @Override
    public boolean isHostCrowded() {
        return pipe.isHostCrowded();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            pipe.close();
        }
    }

    private void checkOpen() {
        if (closed) {
            throw closedBridge();
        }
    }
}
