package spibench.tools.release;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Uses the program as a script would, and describes what it answers. It knows none of the types behind the JSON. The
 * head of {@code json.txt} explains the steps.
 */
final class Tour implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final Duration POLL_INTERVAL = Duration.ofMillis(50);
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{(.*?)}");

    /** The manual says that these parts of a route's answer may change. */
    private static final Pattern FOR_THE_PAGE_ONLY =
            Pattern.compile("(.*\\.)?(picture|drawing|cells|face)(\\.|\\[]).*");

    private final Path home;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, String> lastValues = new HashMap<>();
    private @Nullable RunningCommand server;

    Tour(Path home) {
        this.home = home;
    }

    Set<String> take(String step) throws IOException, InterruptedException {
        String[] parts = REFERENCE
                .matcher(step)
                .replaceAll(name -> lastValues.getOrDefault(name.group(1), "missing"))
                .replace("\\n", "\n")
                .split(" ", 3);
        String rest = parts.length > 2 ? parts[2] : "";
        return switch (parts[0]) {
            case "write" -> write(parts[1], rest);
            case "spibench" -> run((parts[1] + " " + rest).strip());
            case "interrupt" -> interrupt();
            case "GET", "POST" -> request(parts[0], parts[1], rest);
            default -> throw new IllegalArgumentException("Unknown step: " + step);
        };
    }

    @Override
    public void close() {
        interrupt();
    }

    private Set<String> write(String name, String text) throws IOException {
        Files.writeString(Path.of(inHome(name)), text);
        return Set.of();
    }

    private Set<String> run(String line) throws InterruptedException {
        String[] parts = line.replace(" &", "").split(" < ", 2);
        List<String> words =
                new ArrayList<>(Stream.of(parts[0].split(" ")).map(this::inHome).toList());
        words.add("--json");
        RunningCommand command = RunningCommand.start(home, words, parts.length > 1 ? parts[1] : "");
        if (!line.endsWith(" &")) {
            return outcome(command);
        }
        server = command;
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!command.err().toString().contains("Ctrl-C") && !command.status().isDone() && pause(deadline)) {
            // A server says how to stop it once it is listening.
        }
        command.out().toString().lines().map(JsonParser::parseString).forEach(this::remember);
        return Set.of();
    }

    private Set<String> interrupt() {
        RunningCommand running = server;
        server = null;
        if (running == null) {
            return Set.of();
        }
        running.terminal().cancel();
        return outcome(running);
    }

    private Set<String> outcome(RunningCommand command) {
        Set<String> lines = new LinkedHashSet<>(List.of("(exit code): " + command.awaitEnd()));
        Set<String> keys = new TreeSet<>();
        for (String printed : command.out().toString().lines().toList()) {
            JsonObject json = JsonParser.parseString(printed).getAsJsonObject();
            keys.addAll(JsonKeys.of(json.has("event") ? json.get("event").getAsString() + " event, " : "", json));
        }
        lines.addAll(keys);
        return lines;
    }

    private Set<String> request(String method, String path, String rest) throws IOException, InterruptedException {
        String awaited = rest.startsWith("until ") ? rest.substring("until ".length()) : "";
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + lastValues.get("port") + path))
                .header("Authorization", "Bearer " + lastValues.get("token"))
                .method(method, HttpRequest.BodyPublishers.ofString(awaited.isEmpty() ? rest : ""))
                .timeout(PATIENCE)
                .build();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Set<String> lines;
        do {
            lastValues.remove(awaited.split("=", 2)[0]);
            lines = describe(client.send(request, HttpResponse.BodyHandlers.ofString()));
        } while (!awaited.isEmpty() && !holds(awaited) && pause(deadline));
        return lines;
    }

    private Set<String> describe(HttpResponse<String> reply) {
        String type = reply.headers().firstValue("Content-Type").orElse("").split(";", 2)[0];
        Set<String> lines = new LinkedHashSet<>(List.of("(status): " + reply.statusCode() + " " + type));
        if (type.equals("application/json")) {
            JsonObject json = JsonParser.parseString(reply.body()).getAsJsonObject();
            remember(json);
            if (reply.statusCode() == 202 || reply.uri().getPath().endsWith("/cancel")) {
                // These depend on how far the job has come.
                Stream.of("progress", "result", "problem", "warnings")
                        .filter(key ->
                                json.has("job") && json.getAsJsonObject("job").has(key))
                        .forEach(key -> json.getAsJsonObject("job").add(key, JsonNull.INSTANCE));
            }
            JsonKeys.of("", json).stream()
                    .filter(line -> !FOR_THE_PAGE_ONLY.matcher(line).matches())
                    .forEach(lines::add);
        }
        return lines;
    }

    private void remember(JsonElement json) {
        JsonKeys.visit("", json, (path, value) -> {
            if (value.isJsonPrimitive()) {
                lastValues.put(path, value.getAsString());
            }
        });
    }

    private boolean holds(String condition) {
        String[] parts = condition.split("=", 2);
        return parts.length == 1 ? lastValues.containsKey(parts[0]) : parts[1].equals(lastValues.get(parts[0]));
    }

    private String inHome(String word) {
        return word.startsWith("~/") ? home.resolve(word.substring(2)).toString() : word;
    }

    /** False once the deadline has passed. */
    private static boolean pause(long deadline) throws InterruptedException {
        Thread.sleep(POLL_INTERVAL.toMillis());
        return deadline - System.nanoTime() > 0;
    }
}
