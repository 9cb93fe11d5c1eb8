package spibench.tools.cli.info;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.internal.scan.Advice;
import spibench.bridge.internal.scan.BridgeType;
import spibench.tools.Cli;

class DoctorTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({
        "absent, absent, Plug it in",
        "denied, denied, udev rule",
        "busy, busy, other program",
        "driver, driver, Zadig",
        "uart, wrong-mode, jumper",
        "mute:1, lost, stopped answering"
    })
    void tellsFaultsApartAsTheErrorsDo(String fault, String state, String cure) {
        Cli cli = new Cli(home);
        JsonObject report =
                cli.run("doctor", "-p", "sim:fault=" + fault, "--json").exits(3).json();
        JsonObject bridge = report.getAsJsonArray("bridges").get(0).getAsJsonObject();
        assertThat(bridge.get("state").getAsString()).isEqualTo(state);
        assertThat(bridge.get("problem").getAsString()).contains(cure);
        assertThat(cli.run("flash", "probe", "-c", "w25q80", "-p", "sim:fault=" + fault, "--json")
                        .exits(3)
                        .json()
                        .get("error"))
                .isEqualTo(report.get("error"));
    }

    @Test
    void aHealthyBridgeIsReadyAndNothingIsStored() {
        assertThat(new Cli(home).run("doctor", "-p", "sim").exits(0).out()).contains("ready");
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void everyProblemIsPrintedOnce() {
        Cli.Result result = new Cli(home)
                .run("doctor", "-p", "sim:fault=busy", "-p", "sim:fault=uart")
                .exits(3);
        assertThat(result.out() + result.err()).containsOnlyOnce("is busy").containsOnlyOnce("Move the jumper");
    }

    @Test
    void theShippedUdevRulesAreThoseThatErrorsPrint() throws IOException {
        assertThat(Files.readAllLines(Path.of("src/dist/udev/60-spibench.rules")))
                .filteredOn(line -> !line.isEmpty() && !line.startsWith("#"))
                .containsExactlyElementsOf(
                        Stream.of(BridgeType.values()).map(Advice::udevRule).toList());
        assertThat(new Cli(home)
                        .run("doctor", "-p", "sim:bridge=ch341a,fault=denied")
                        .exits(3)
                        .err())
                .contains(Advice.udevRule(BridgeType.CH341A));
    }
}
