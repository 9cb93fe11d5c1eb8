package spibench.bridge.internal.pipe;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;

/** Keeps what is sent, and answers with whatever the test says. */
public final class RecordingPipe implements CommandPipe {
    private final List<Exchange> sent = new ArrayList<>();
    private final Function<Exchange, byte[]> answers;

    public RecordingPipe(Function<Exchange, byte[]> answers) {
        this.answers = answers;
    }

    /** What was sent since the last call. */
    public List<Exchange> take() {
        List<Exchange> taken = List.copyOf(sent);
        sent.clear();
        return taken;
    }

    public List<String> takeHex() {
        return take().stream()
                .map(exchange -> HexFormat.ofDelimiter(" ").formatHex(exchange.out()))
                .toList();
    }

    @Override
    public void reset() {}

    @Override
    public Reply send(Exchange exchange) {
        sent.add(exchange);
        return () -> answers.apply(exchange);
    }

    @Override
    public void close() {}
}
