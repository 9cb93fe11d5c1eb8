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
                .containsExactlyElementsOf(Stream.of(BridgeType.values())
                        .flatMap(type -> Advice.udevRules(type).stream())
                        .toList());
        assertThat(new Cli(home)
                        .run("doctor", "-p", "sim:bridge=ch341a,fault=denied")
                        .exits(3)
                        .err())
                .contains(Advice.udevRules(BridgeType.CH341A));
    }

    @Test
    void oneUdevRuleOfEachBridgeNeedsNoGroup() {
        assertThat(BridgeType.values())
                .allSatisfy(type -> assertThat(Advice.udevRules(type))
                        .anyMatch(rule -> rule.contains("uaccess") && !rule.contains("GROUP")));
    }

    @ParameterizedTest
    @CsvSource({
        "ft232h, step:120, 120, holds",
        "ft232h, step:30, 30, too-short",
        "ch341a, step:700, 700, holds",
        "ch341a, wait:600, 500, too-short",
        "ch341a, wait:2000, 500, too-long"
    })
    void measuresThePinStepAndJudgesTheDisplaysTiming(String bridge, String fault, long stepNanos, String verdict) {
        JsonObject measured = new Cli(home)
                .run("doctor", "--measure", "-p", "sim:bridge=" + bridge + ",fault=" + fault, "--json")
                .exits(verdict.equals("holds") ? 0 : 1)
                .json()
                .getAsJsonArray("measurements")
                .get(0)
                .getAsJsonObject();
        assertThat(measured.get("displays").getAsString()).isEqualTo(verdict);
        assertThat(measured.getAsJsonArray("figures")
                        .get(0)
                        .getAsJsonObject()
                        .get("measured_ns")
                        .getAsLong())
                .isEqualTo(stepNanos);
    }

    @Test
    void aCh347HasNothingToMeasureAndRefusesDisplays() {
        Cli cli = new Cli(home);
        assertThat(cli.run("doctor", "--measure", "-p", "sim:bridge=ch347")
                        .exits(0)
                        .out())
                .contains("nothing to measure");
        assertThat(cli.run("vfd", "text", "Hi", "-p", "sim:bridge=ch347")
                        .exits(2)
                        .err())
                .contains("Use an FT232H or a CH341A");
        assertThat(cli.run("wiring", "w25q32").exits(0).out()).contains("CH347", "SCS0");
        assertThat(cli.run("wiring", "vfd").exits(0).out()).doesNotContain("CH347");
    }

    @Test
    void flashromsChipSelectKeyGetsOurSpelling() {
        assertThat(new Cli(home)
                        .run("flash", "probe", "-p", "ft2232_spi:type=232H,csgpiol=2")
                        .exits(2)
                        .err())
                .contains("--pins cs=AD6");
    }
}
