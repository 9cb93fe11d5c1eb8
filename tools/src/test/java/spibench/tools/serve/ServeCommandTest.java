package spibench.tools.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.testkit.OutsideProgram;
import spibench.tools.Cli;
import spibench.tools.Main;
import spibench.tools.web.Await;
import spibench.tools.web.Served;

class ServeCommandTest {
    @TempDir
    Path home;

    @Test
    void aPortInUseIsNamedWithTheCure() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Cli.Result result = new Cli(home)
                    .run("-p", "sim", "serve", "--port", taken.getLocalPort())
                    .exits(2);
            assertThat(result.err()).contains("port " + taken.getLocalPort(), "--port");
            assertThat(result.out()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--port,65536",
        "--recipe,absent.toml",
        "--glass,absent.toml",
        "--map,absent.toml",
        "-c,absent",
        "--trace,wires.vcd"
    })
    void aBadOptionFailsBeforeTheServerStarts(String option, String value) {
        assertThat(new Cli(home)
                        .run("-p", "sim", "serve", option, value)
                        .exits(2)
                        .out())
                .isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theTokenIsPrivateAndLastsUntilItIsReplaced() throws IOException {
        String first = tokenOfARun();
        assertThat(Files.getPosixFilePermissions(home.resolve("web-token")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(tokenOfARun()).isEqualTo(first);
        assertThat(tokenOfARun("--new-token")).isNotEqualTo(first);
        Files.writeString(home.resolve("web-token"), "");
        assertThat(tokenOfARun()).matches("[0-9a-f]{48}");
    }

    @Test
    void otherCommandsLoadNoServerClass() throws Exception {
        String loaded = OutsideProgram.run(process("-verbose:class", "--help")).output();
        assertThat(loaded)
                .contains("spibench.tools.serve.ServeCommand")
                .doesNotContain("io.javalin.", "org.eclipse.jetty.", "kotlin.");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalEndsARunningLineWithEveryAttemptRecordedAndTheTokenInNoLog() throws Exception {
        Path out = home.resolve("out");
        Path log = home.resolve("log");
        Process process = process("-Xshare:auto", "-p", "sim:sockets=2", "serve", "--port", "0", "--verbose")
                .redirectOutput(out.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            URI url = URI.create(Await.until("the address", () -> Files.readString(out), text -> text.endsWith("\n"))
                    .strip());
            assertThat(url.getHost()).isEqualTo("127.0.0.1");
            String token = url.getFragment().replace("token=", "");
            HttpClient client =
                    HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
            HttpRequest.Builder request = HttpRequest.newBuilder().header("Authorization", "Bearer " + token);
            client.send(
                    request.copy()
                            .uri(url.resolve("api/station/start"))
                            .POST(HttpRequest.BodyPublishers.noBody())
                            .build(),
                    HttpResponse.BodyHandlers.discarding());
            Await.until(
                    "a unit",
                    () -> client.send(
                                    request.uri(url.resolve("api/station")).build(),
                                    HttpResponse.BodyHandlers.ofString())
                            .body(),
                    body -> body.contains("\"state\":\"busy\""));

            process.destroy();
            assertThat(process.waitFor(Await.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
            assertThat(Files.readString(log)).contains("Javalin").doesNotContain(token, "\tat ", "did not stop");
            assertThat(new Cli(home)
                            .run("-p", "sim", "station", "report", "--json")
                            .exits(0)
                            .out())
                    .contains("\"durations\":{")
                    .doesNotContain("\"durations\":null");
        } finally {
            process.destroyForcibly();
        }
    }

    private String tokenOfARun(String... options) {
        try (Served server = new Served(
                home, Stream.concat(Stream.of("-p", "sim"), Stream.of(options)).toArray())) {
            return server.token();
        }
    }

    private ProcessBuilder process(String javaOption, String... words) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                javaOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(words));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("SPIBENCH_HOME", home.toString());
        return builder;
    }
}
