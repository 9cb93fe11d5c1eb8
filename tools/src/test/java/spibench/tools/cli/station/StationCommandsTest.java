package spibench.tools.cli.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.tools.Cli;

class StationCommandsTest {
    @TempDir
    Path folder;

    private Cli cli;
    private Path recipe;

    @BeforeEach
    void setUp() throws IOException {
        cli = new Cli(folder.resolve("home"));
        Files.write(folder.resolve("logo.bin"), new byte[300]);
        recipe = Files.writeString(
                folder.resolve("recipe.toml"),
                "chip = 'w25q80'\nimage = 'logo.bin'\nsettle_ms = 0\n[serial]\naddress = 0x1000\nformat = 'SN%03d'");
    }

    @Test
    void theExampleRunsAsItStandsAndPrintsAnEventALine() {
        Cli.Result run = cli.run(
                        "station", "run", "../examples/station/recipe.toml", "-p", "sim:sockets=8", "--once", "--json")
                .exits(0);
        List<JsonObject> events = run.out()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();

        assertThat(events)
                .filteredOn(event -> event.get("event").getAsString().equals("unit"))
                .hasSize(8);
        assertThat(events.get(0).get("next_serial").getAsString()).isEqualTo("SN000001");
        assertThat(events.get(events.size() - 1).toString()).startsWith("{\"ok\":true,\"event\":\"end\",\"passed\":8,");
    }

    @Test
    void aFailedUnitIsExit1AndIsInTheReport() throws IOException {
        cli.run("station", "run", recipe, "-p", "sim:sockets=2", "--once", "--lot", "A")
                .exits(0);
        assertThat(cli.run("station", "run", recipe, "-p", "sim:sockets=1,fault=stuck:0", "--count", 1, "--lot", "B")
                        .exits(1)
                        .out())
                .contains("sim-1  FAIL  SN003  verify-failed:");

        JsonObject report = cli.run("station", "report", "--json").exits(0).json();
        assertThat(results(report, "units")).containsExactly("pass", "pass", "fail");
        assertThat(cli.run("station", "report", "--csv", folder.resolve("b.csv"), "--lot", "B")
                        .exits(0)
                        .out())
                .contains("0 passed, 1 failed", "verify-failed  1");
        assertThat(Files.readAllLines(folder.resolve("b.csv"))).hasSize(2);
        assertThat(cli.run("station", "report", "--serial", "SN003").exits(0).out())
                .contains("FAIL (new)", "Image SHA-256");
        assertThat(cli.run("station", "report", "--serial", "SN004").exits(1).err())
                .contains("no finished attempt");
        assertThat(cli.run("station", "report", "--until", "2001-01-01")
                        .exits(0)
                        .out())
                .contains("No attempts");
    }

    @Test
    void theStoredChipKeepsItsSerialAndIsOneUnit() {
        for (int i = 0; i < 2; i++) {
            cli.run("station", "run", recipe, "-p", "sim", "--once").exits(0);
        }
        cli.run(
                        "-p",
                        "sim",
                        "-c",
                        "w25q80",
                        "flash",
                        "read",
                        folder.resolve("serial.txt"),
                        "--offset",
                        "0x1000",
                        "--length",
                        5)
                .exits(0);
        JsonObject report = cli.run("station", "report", "--json").json();

        assertThat(folder.resolve("serial.txt")).hasContent("SN001");
        assertThat(results(report, "units")).containsExactly("pass");
        assertThat(results(report, "rechecks")).containsExactly("pass");
        assertThat(cli.run("station", "run", recipe, "-p", "sim", "--once").out())
                .contains("RECHECKED  SN001")
                .doesNotContain("PASS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            -p sim:sockets=2,fault=empty --once ~ 4 ~ No unit answers
            -p sim:sockets=2,fault=busy --once  ~ 3 ~ Socket sim-1
            -p sim:sockets=0                    ~ 2 ~ 1 to 32
            -p sim --count 0                    ~ 2 ~ at least 1
            -p sim --count 1 --once             ~ 2 ~ Give one
            -p sim --good 1 --once              ~ 2 ~ Give one
            -p sim --rework --verify-only       ~ 2 ~ Give one
            -p sim --serial A1                  ~ 2 ~ needs a 'pattern'
            -p sim -c w25q32                    ~ 2 ~ The recipe is for
            -p sim --once --pins pass=AD0       ~ 2 ~ AD0
            -p sim -p sim                       ~ 2 ~ once and alone
            """)
    void aLineThatCannotRunSaysWhy(String options, int status, String words) {
        Object[] command = Stream.concat(Stream.of("station", "run", recipe), Stream.of(options.split(" ")))
                .toArray();

        assertThat(cli.run(command).exits(status).err()).contains(words);
    }

    @Test
    void aMisplacedUrlIsNotRepeated() {
        String url = "jdbc:postgresql://127.0.0.1/line?password=hunter2";

        assertThat(cli.run("station", "report", url).exits(2).err()).doesNotContain("hunter2");
        assertThat(cli.run("station", "run", url, "-p", "sim").exits(2).err()).doesNotContain("hunter2");
        assertThat(cli.run("station", "repot", "--db=" + url).exits(2).err()).doesNotContain("hunter2");
    }

    @Test
    void csvIsNeverWrittenOverTheRecords() {
        Path records = folder.resolve("line.db");
        cli.run("station", "run", recipe, "-p", "sim", "--once", "--db", records)
                .exits(0);

        cli.run("station", "report", "--db", records, "--csv", records).exits(2);
        assertThat(cli.run("station", "report", "--db", records).exits(0).out()).contains("1 passed");
    }

    @Test
    void aTerminalGetsALineForEachSocket() {
        String screen = cli.answering("", "station", "run", recipe, "-p", "sim:sockets=2", "--once")
                .exits(0)
                .out();

        assertThat(screen)
                .containsPattern("sim-2 +ch341a +PASS +1 +0 +SN00[12]")
                .contains("2 passed, 0 failed, yield 100.0%");
    }

    @Test
    void aVfdIsJudgedAtTheKeyboard() throws IOException {
        Files.writeString(recipe, "test = 'vfd'\nsteps = ['characters']");

        assertThat(cli.answering("y\n", "station", "run", recipe, "-p", "sim", "--once", "--ask")
                        .exits(0)
                        .out())
                .contains("PASS  Of 1 step, 1 passed.");
        assertThat(cli.answering("n\ndim\n", "station", "run", recipe, "-p", "sim", "--once", "--ask")
                        .exits(1)
                        .out())
                .contains("characters failed. dim");
    }

    @Test
    void aLineOfLcdsIsFed() throws IOException {
        Files.writeString(recipe, "test = 'lcd'\nsteps = ['ram']\nsettle_ms = 0");

        assertThat(cli.run("station", "run", recipe, "-p", "sim:fault=stuck:3", "--count", 2)
                        .exits(1)
                        .out())
                .contains("0 passed, 2 failed");
    }

    @Test
    void checkShowsWhatWouldBeWritten() {
        assertThat(cli.run("station", "check", recipe).exits(0).out()).contains("0x000000-0x00012B", "from SN001");
    }

    private static List<String> results(JsonObject report, String key) {
        return report.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(unit -> unit.get("result").getAsString())
                .toList();
    }
}
