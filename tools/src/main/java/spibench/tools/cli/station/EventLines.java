package spibench.tools.cli.station;

import com.google.gson.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import spibench.station.Event;
import spibench.station.SocketView;
import spibench.station.StationSettings;
import spibench.station.recipe.Recipe;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Terminal;
import spibench.tools.json.Json;

/** A JSON object on a line for each event. A person who watches standard error still sees the start and the notices. */
record EventLines(Terminal terminal, Words words) implements LineView {
    private record Start(
            Instant time,
            String recipe,
            String checksum,
            StationSettings.Mode mode,
            String database,
            boolean newDatabase,
            @Nullable String nextSerial,
            @Nullable Long serialsLeft) {}

    private record Change(
            Instant time,
            String socket,
            String bridge,
            SocketView.State state,
            @Nullable String cause,
            String detail) {}

    private record Notice(Instant time, Event.Topic topic, String detail) {}

    @Override
    public void hear(Event event, Instant time) {
        if (event instanceof Event.UnitFinished finished) {
            print("unit", finished.unit());
        } else if (event instanceof Event.SocketChanged changed) {
            SocketView now = changed.socket();
            print(
                    "socket",
                    new Change(
                            time,
                            now.socket(),
                            now.bridge(),
                            now.state(),
                            now.cause(),
                            CommandWording.of(now.message())));
        } else if (event instanceof Event.Started start) {
            Recipe recipe = words.recipe();
            words.logLines(start, time).forEach(terminal::note);
            print(
                    "start",
                    new Start(
                            time,
                            recipe.name(),
                            recipe.checksum(),
                            words.mode(),
                            start.database(),
                            start.newDatabase(),
                            start.nextSerial(),
                            start.serialsLeft()));
        } else if (event instanceof Event.Notice notice) {
            terminal.note(Words.notice(notice));
            print("notice", new Notice(time, notice.topic(), CommandWording.of(notice.message())));
        }
    }

    private void print(String name, Object details) {
        JsonObject line = new JsonObject();
        line.addProperty("event", name);
        Json.tree(details).entrySet().forEach(entry -> line.add(entry.getKey(), entry.getValue()));
        terminal.out().println(Json.line(line));
    }
}
