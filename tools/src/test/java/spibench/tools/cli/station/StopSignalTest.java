package spibench.tools.cli.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import spibench.tools.Main;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no SIGTERM")
class StopSignalTest {
    @Test
    void sigtermLetsTheUnitInHandFinish(@TempDir Path folder) throws IOException, InterruptedException {
        Files.write(folder.resolve("logo.bin"), new byte[40_000]);
        Path recipe = Files.writeString(folder.resolve("recipe.toml"), "chip = 'w25q80'\nimage = 'logo.bin'");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "station",
                        "run",
                        recipe.toString(),
                        "-p",
                        "sim:sockets=1,bridge=ch341a",
                        "--json")
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("SPIBENCH_HOME", folder.toString());
        Process process = builder.start();
        try (BufferedReader events = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(events.lines().anyMatch(line -> line.contains("\"busy\"")))
                    .isTrue();
            process.toHandle().destroy();

            assertThat(events.lines().toList())
                    .last()
                    .asString()
                    .contains("\"passed\":1,\"failed\":0,\"interrupted\":0");
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
    }
}
