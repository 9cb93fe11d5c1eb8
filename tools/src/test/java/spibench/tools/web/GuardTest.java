package spibench.tools.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.Numbers;
import spibench.tools.Cli;
import spibench.tools.web.chip.WriteRoutes;

/** What the server refuses, whatever the route. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GuardTest {
    private Path home;
    private Served server;

    @BeforeAll
    void start(@TempDir Path folder) {
        home = folder;
        server = new Served(home, "-p", "sim", "--allow-host", "bench.test");
    }

    @AfterAll
    void stop() {
        server.close();
    }

    static Stream<String> documentedRoutes() throws IOException {
        return Pattern.compile("`((?:GET|POST) /api/[^`?]*)")
                .matcher(Files.readString(Path.of("../docs/web-routes.md")))
                .results()
                .map(route -> route.group(1))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("documentedRoutes")
    void everyRouteNeedsTheToken(String route) throws IOException {
        server.send(route, "", server.host()).isRefusal(401, "unauthorized");
    }

    @Test
    void onlyTheWholeTokenInItsHeaderAdmits() throws IOException {
        String token = server.token();
        for (String wrong : List.of("", token.substring(1), token + "0", "0".repeat(token.length()))) {
            server.send("GET /api/job", "", server.host(), "Authorization: Bearer " + wrong)
                    .isRefusal(401, "unauthorized");
        }
        server.send("GET /api/job?token=" + token, "", server.host(), "Cookie: token=" + token)
                .isRefusal(401, "unauthorized");
        server.get("/api/job").is(200);
        server.get("/api/nothing").isRefusal(404, "not-found");
    }

    @Test
    void thePageNeedsNoTokenHoldsNoneAndMayLoadOnlyItsOwnFiles() throws IOException {
        Served.Reply page = server.send("GET /", "", server.host()).is(200);
        assertThat(page.body()).contains("id=\"station-view\"").doesNotContain(server.token());
        assertThat(page.head())
                .contains("default-src 'none'", "frame-ancestors 'none'", "Referrer-Policy: no-referrer")
                .doesNotContain("unsafe-", "Access-Control");
        server.send("GET /static/main.js", "", server.host()).is(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/static/../api/job",
                "/static/%2e%2e/Guard.class",
                "/static/core/../../Guard.class",
                "//api/job",
                "/static/",
                "/static/absent.js"
            })
    void nothingElseIsServedAsAStaticFile(String path) throws IOException {
        assertThat(server.send("GET " + path, "", server.host()).status()).isIn(400, 401, 404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"other.test", "localhost.other.test", "127.0.0.1.other.test", "x.bench.test"})
    void aForeignHostIsRefusedEvenWithTheToken(String name) throws IOException {
        for (String path : List.of("/", "/api/job")) {
            server.send("GET " + path, "", "Host: " + name + ":" + server.port(), server.authorization())
                    .isRefusal(403, "foreign-host");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "[::1]", "BENCH.test"})
    void itsOwnNamesAreAnswered(String name) throws IOException {
        String host = name + ":" + server.port();
        server.send("GET /api/job", "", "Host: " + host, "Origin: http://" + host, server.authorization())
                .is(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://other.test", "null", "http://127.0.0.1", "http://127.0.0.1:1"})
    void aForeignOriginIsRefusedEvenWithTheToken(String origin) throws IOException {
        server.send("POST /api/station/start", "", server.host(), "Origin: " + origin, server.authorization())
                .isRefusal(403, "foreign-origin");
        assertThat(server.get("/api/station").json().get("stage").getAsString()).isEqualTo("stopped");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chip/plan",
                "chip/verify",
                "chip/open?size=1M",
                "chip/save",
                "fonts/dump",
                "fonts/map",
                "fonts/typeface",
                "fonts/characters",
                "lcd/load"
            })
    void anUploadOverTheLimitIsRefusedBeforeItsBytesHaveCome(String route) throws IOException {
        server.send(
                        "POST /api/" + route,
                        "x",
                        server.host(),
                        server.authorization(),
                        "Content-Length: " + (WriteRoutes.LARGEST_UPLOAD + 1))
                .isRefusal(413, "too-large");
    }

    @Test
    void aBodyOfUndeclaredLengthIsCutOffAtTheLimit() throws IOException {
        int size = 64 * Numbers.KIB + 1;
        String head = String.join(
                "\r\n",
                "POST /api/lcd/text HTTP/1.1",
                server.host(),
                server.authorization(),
                "Connection: close",
                "Transfer-Encoding: chunked");
        server.exchange(head + "\r\n\r\n" + Integer.toHexString(size) + "\r\n" + " ".repeat(size) + "\r\n0\r\n\r\n")
                .is(413);
    }

    @Test
    void noRequestNamesAFileOfTheServer() throws IOException {
        Path image = home.resolve("made.bin");
        server.post("/api/chip/probe?bridge=sim:image=" + image, "").isRefusal(409, "bridge-absent");
        assertThat(image).doesNotExist();

        Path glass = Files.writeString(home.resolve("own.toml"), "version = 1\n[[cell]]\na = [0, 0]\n");
        new Cli(home).run("-p", "sim", "lcd", "text", " ", "--glass", glass).exits(0);
        assertThat(server.post("/api/lcd/glass", "{\"glass\": \"" + glass + "\"}")
                        .is(400)
                        .body())
                .contains("Unknown glass");
        assertThat(server.post("/api/chip/probe?chip=" + glass, "").is(400).body())
                .contains("Unknown chip");
        assertThat(server.post("/api/station/start", "{\"recipe\": \"" + glass + "\"}")
                        .is(400)
                        .body())
                .contains("Unknown key 'recipe'");
    }

    @Test
    void anUploadsNameIsOnlyALabel() throws IOException {
        Path named = Files.writeString(home.resolve("named.bin"), "the server's own bytes");
        JsonObject result =
                server.run("/api/chip/plan?chip=w25q80&name=" + named, "abc").getAsJsonObject("result");
        assertThat(result.getAsJsonObject("change").get("bytes").getAsInt()).isEqualTo(3);
        assertThat(named).hasContent("the server's own bytes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "[]",
                "{}",
                "{\"seg\": \"1\", \"com\": 0}",
                "{\"seg\": 1.5, \"com\": 0}",
                "{\"seg\": -1, \"com\": 0}",
                "{\"seg\": 32, \"com\": 0}",
                "{\"seg\": 1e99, \"com\": 0}"
            })
    void aBadBodyIsExplained(String body) throws IOException {
        server.post("/api/lcd/toggle", body).isRefusal(400, "bad-input");
    }
}
