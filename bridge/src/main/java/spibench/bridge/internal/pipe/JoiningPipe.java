package spibench.bridge.internal.pipe;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Can send several exchanges as one write, to a bridge that takes a stream of commands. Their replies stay apart. */
public final class JoiningPipe implements CommandPipe {
    private static final byte[] NOTHING = {};

    private final CommandPipe pipe;
    private @Nullable ByteArrayOutputStream held;

    public JoiningPipe(CommandPipe pipe) {
        this.pipe = pipe;
    }

    /** What the work sends is written when it ends, so it must not wait for a reply. */
    public <T> T join(Supplier<T> work) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        held = bytes;
        try {
            return work.get();
        } finally {
            held = null;
            // Even after a failure, since the replies to these commands are already expected.
            pipe.send(new Exchange(bytes.toByteArray(), 0, 0, Duration.ZERO));
        }
    }

    @Override
    public Reply send(Exchange exchange) {
        if (held == null) {
            return pipe.send(exchange);
        }
        held.writeBytes(exchange.out());
        return pipe.send(new Exchange(NOTHING, exchange.replyLength(), exchange.replyPackets(), exchange.duration()));
    }

    @Override
    public void reset() {
        pipe.reset();
    }

    @Override
    public boolean isHostCrowded() {
        return pipe.isHostCrowded();
    }

    @Override
    public void close() {
        pipe.close();
    }
}
