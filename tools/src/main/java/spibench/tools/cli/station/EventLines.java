package spibench.tools.cli.station;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import spibench.station.Event;
import spibench.station.SocketView;
import spibench.tools.cli.CommandWording;
import spibench.tools.json.Json;

/** A JSON object on a line for each event. */
record EventLines(PrintWriter out) implements LineView {
    @Override
    public void hear(Event event) {
        if (event instanceof Event.UnitFinished finished) {
            print("unit", finished.unit());
        } else if (event instanceof Event.SocketChanged changed) {
            SocketView now = changed.socket();
            print(
                    "socket",
                    new Change(
                            Instant.now(),
                            now.socket(),
                            now.bridge(),
                            now.state(),
                            now.cause(),
                            CommandWording.of(now.message())));
        }
    }

    private record Change(
            Instant time,
            String socket,
            String bridge,
            SocketView.State state,
            @Nullable String cause,
            String detail) {}

    private void print(String name, Object details) {
        JsonObject line = new JsonObject();
        line.addProperty("event", name);
        Json.tree(details).entrySet().forEach(entry -> line.add(entry.getKey(), entry.getValue()));
        out.println(Json.line(line));
        out.flush();
    }
}
