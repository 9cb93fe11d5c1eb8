package spibench.tools.web.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import spibench.tools.Cli;
import spibench.tools.web.Await;
import spibench.tools.web.Browser;
import spibench.tools.web.Served;
import spibench.tools.web.SharedBrowser;

@ExtendWith(SharedBrowser.class)
class StationViewTest {
    @TempDir
    Path home;

    @Test
    void theLineRunsOnWithoutThePageAndRecordsWhatWasScanned(Browser browser) throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "station");
            browser.press("=<b>Ana", Keys.ENTER, "LOT-1", Keys.ENTER);
            browser.click("#station-start");
            browser.awaitText("#recent", "DEMO0000");
            assertThat(browser.count(".tile")).isEqualTo(8);
            browser.press("LOT-2", Keys.ENTER);
            Await.until("the new lot", () -> server.get("/api/station").body(), body -> body.contains("LOT-2"));

            browser.click("nav [href='#chip']");
            browser.click("#detect");
            assertThat(browser.awaitText("#notice", "The bridge is busy")).contains("the station is running");

            browser.visit("about:blank");
            Await.until(
                    "a unit of the new lot",
                    () -> server.get("/api/station/units.csv?lot=LOT-2").body(),
                    csv -> csv.contains(",pass,"));
            browser.open(server, "station");
            browser.click("#station-stop");
            browser.awaitText("#station-stage", "Stopped");
            assertThat(browser.count(".tile[data-state=stopped]")).isEqualTo(8);

            Path csv = browser.download("#station-csv", home.resolve("units.csv"));
            Path reported = home.resolve("reported.csv");
            new Cli(home)
                    .run("-p", "sim", "station", "report", "--csv", reported)
                    .exits(0);
            assertThat(csv).hasSameBinaryContentAs(reported);
            List<String> rows = Files.readAllLines(csv);
            assertThat(rows)
                    .anyMatch(row -> row.contains("'=<b>Ana") && row.contains("LOT-1"))
                    .noneMatch(row -> row.contains(",interrupted,"));
            assertThat(browser.find("#total-passed").getText())
                    .isEqualTo(Long.toString(
                            rows.stream().filter(row -> row.contains(",pass,")).count()));
        }
    }

    @Test
    void aTileGivesItsVerdictAndTheChipHoldsItsSerial(Browser browser) throws IOException {
        Path chip = home.resolve("chip.bin");
        try (Served server =
                new Served(home, "-p", "sim:image=" + chip, "--recipe", recipe(), "--db", home.resolve("line.db"))) {
            browser.open(server, "station");
            browser.click("#station-start");
            assertThat(browser.awaitText(".tile[data-state=pass]", "PASS")).contains("SN0001");
            browser.awaitText("#total-yield", "100.0%");
            assertThat(new String(Files.readAllBytes(chip), StandardCharsets.ISO_8859_1))
                    .startsWith("imageÿÿÿSN0001");
        }
    }

    @Test
    void aFailedUnitsCauseIsGivenInEitherLanguage(Browser browser) throws IOException {
        try (Served server =
                new Served(home, "-p", "sim:fault=stuck:9,image=" + home.resolve("chip.bin"), "--recipe", recipe())) {
            Files.writeString(home.resolve("image.bin"), "changed after the start, which changes nothing");
            browser.open(server, "station");
            browser.click("#station-start");
            assertThat(browser.awaitText(".tile[data-state=fail]", "FAIL")).contains("Verify failed");
            browser.click("#language");
            assertThat(browser.awaitText(".tile", "不合格")).contains("校验失败");
        }
    }

    @Test
    void aLineThatCannotStartSaysWhy(Browser browser) throws IOException {
        try (Served server = new Served(
                home, "-p", "sim", "--db", Files.writeString(home.resolve("text.db"), "not a database".repeat(100)))) {
            browser.open(server, "station");
            browser.click("#station-start");
            browser.awaitText("#station-halt", "Database unusable");
            browser.awaitText("#station-stage", "Stopped");
        }
    }

    @Test
    void aDisplayInASocketIsJudgedOnItsTile(Browser browser) throws IOException {
        Path recipe = Files.writeString(home.resolve("lcd.toml"), "test = \"lcd\"\nsteps = [\"all-on\", \"com-3\"]\n");
        try (Served server = new Served(home, "-p", "sim", "--recipe", recipe, "--ask")) {
            browser.open(server, "station");
            browser.click("#station-start");
            browser.click(".tile [data-step=all-on] .good");
            browser.awaitText(".tile", "Only the segments of COM3");
            browser.click(".tile .danger");
            browser.awaitText("#recent", "Failed at com");
        }
    }

    private Path recipe() throws IOException {
        Files.writeString(home.resolve("image.bin"), "image");
        return Files.writeString(home.resolve("recipe.toml"), """
                chip = "gt32l32s0140"
                image = "image.bin"
                [serial]
                address = 8
                format = "SN%04d"
                """);
    }
}
