package spibench.tools.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import spibench.tools.Program;
import spibench.tools.cli.Terminal;

/** {@code spibench serve} inside the test's process, on a free port of the loopback, and a plain client for it. */
public final class Served implements AutoCloseable {
    private final StringWriter out = new StringWriter();
    private final Terminal terminal;
    private final FutureTask<Integer> status;
    private final JsonObject printed;

    public record Reply(int status, String head, String body) {
        public JsonObject json() {
            return JsonParser.parseString(body).getAsJsonObject();
        }

        public Reply is(int expected) {
            assertThat(status).as(body).isEqualTo(expected);
            return this;
        }

        public void isRefusal(int expected, String code) {
            assertThat(is(expected).json().get("code").getAsString()).isEqualTo(code);
        }
    }

    public Served(Path home, Object... options) {
        terminal = new Terminal(
                new BufferedReader(new StringReader("")),
                new PrintWriter(out),
                new PrintWriter(Writer.nullWriter()),
                Map.of("SPIBENCH_HOME", home.toString()),
                false);
        List<String> words = new ArrayList<>(List.of("serve", "--json"));
        Stream.of(options).map(Object::toString).forEach(words::add);
        if (!words.contains("--port")) {
            words.addAll(List.of("--port", "0"));
        }
        status = new FutureTask<>(() -> Program.run(words, terminal));
        new Thread(status, "serve").start();
        printed = JsonParser.parseString(Await.until("the address", out::toString, text -> text.endsWith("\n")))
                .getAsJsonObject();
        assertThat(printed.has("url")).as(printed.toString()).isTrue();
    }

    public String url() {
        return printed.get("url").getAsString();
    }

    public String token() {
        return printed.get("token").getAsString();
    }

    public int port() {
        return printed.get("port").getAsInt();
    }

    public String host() {
        return "Host: 127.0.0.1:" + port();
    }

    public String authorization() {
        return "Authorization: Bearer " + token();
    }

    public Reply get(String path) throws IOException {
        return send("GET " + path, "", host(), authorization());
    }

    public Reply post(String path, String body) throws IOException {
        return post(path, body.getBytes(StandardCharsets.UTF_8));
    }

    public Reply post(String path, byte[] body) throws IOException {
        return exchange(head("POST " + path, host(), authorization(), "Content-Length: " + body.length), body);
    }

    /** Sends exactly these headers, which Java's HTTP client would not. Version 1.0 keeps the answer in one piece. */
    public Reply send(String request, String body, String... headers) throws IOException {
        return exchange(head(request, headers) + body);
    }

    private static String head(String request, String... headers) {
        return request + " HTTP/1.0\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
    }

    public Reply exchange(String message) throws IOException {
        return exchange(message, new byte[0]);
    }

    private Reply exchange(String text, byte[] rest) throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        message.writeBytes(text.getBytes(StandardCharsets.UTF_8));
        message.writeBytes(rest);
        try (Socket socket = new Socket(InetAddress.getByName("127.0.0.1"), port())) {
            socket.setSoTimeout((int) Await.PATIENCE.toMillis());
            message.writeTo(socket.getOutputStream());
            String[] parts =
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
            return new Reply(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
        }
    }

    /** Starts a long job, and gives its status once it has ended. */
    public JsonObject run(String path, String body) throws IOException {
        post(path, body).is(202);
        return job(job -> !job.get("running").getAsBoolean());
    }

    public JsonObject job(Predicate<JsonObject> ready) {
        return Await.until("the job", () -> get("/api/job").json().getAsJsonObject("job"), ready);
    }

    /** As Ctrl-C does. */
    @Override
    public void close() {
        terminal.cancel();
        try {
            assertThat(Await.until("the end", () -> status.get(1, TimeUnit.SECONDS), any -> true))
                    .isZero();
            assertThat(out.toString()).as("one JSON object in all").hasLineCount(1);
        } finally {
            terminal.finish();
        }
    }
}
