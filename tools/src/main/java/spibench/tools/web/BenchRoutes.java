package spibench.tools.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import spibench.bridge.BridgeException;
import spibench.core.Message;
import spibench.tools.web.chip.ChipSocket;
import spibench.tools.web.connect.Workbench;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;

/** What a page may choose from. */
final class BenchRoutes implements Routes {
    private final Workbench bench;
    private final ChipSocket socket;
    private final boolean station;

    private record Offer(List<String> bridges, boolean simulated, boolean station) {}

    BenchRoutes(Workbench bench, ChipSocket socket, boolean station) {
        this.bench = bench;
        this.socket = socket;
        this.station = station;
    }

    @Override
    public List<String> queryKeys() {
        return List.of("bridge");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/bench", this::offer);
    }

    private void offer(Context context) {
        List<String> bridges = List.of();
        List<Message> warnings = List.of();
        try {
            bridges = bench.bridges();
        } catch (BridgeException failure) {
            warnings = List.of(failure.message());
        }
        Replies.ok(
                context,
                new Offer(bridges, bench.isSimulated(), station),
                socket.offer(),
                Replies.Warnings.of(warnings));
    }
}
