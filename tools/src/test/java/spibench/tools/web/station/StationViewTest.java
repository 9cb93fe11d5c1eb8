package spibench.tools.web.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import spibench.tools.web.Await;
import spibench.tools.web.Browser;
import spibench.tools.web.PageCheck;
import spibench.tools.web.Served;
import spibench.tools.web.SharedBrowser;

@ExtendWith(SharedBrowser.class)
class StationViewTest {
    @TempDir
    Path home;

    @Test
    void theLineRunsOnWithoutThePageAndOnlyTheDialogChangesItsLot(Browser browser) throws IOException {
        try (Served server = new Served(home, "-p", "sim:sockets=2")) {
            browser.open(server, "station");
            browser.awaitText("#recipe", "0x000000–0x00BFFF");
            browser.awaitText("#tiles", "sim-2");
            browser.press("=<b>Ana", Keys.ENTER, "LOT-1", Keys.ENTER);
            PageCheck.passes(browser, "station-ready");
            browser.click("#station-start");
            String serial = firstGoodSerial(server);
            browser.awaitText("#lot-now", "LOT-1");

            browser.click("#totals");
            browser.press(serial, Keys.ENTER);
            assertThat(browser.awaitText("#lookup", "LOT-1")).contains(serial, "PASS");
            browser.press("stray", Keys.TAB);
            browser.awaitText("#lookup", "no such serial");
            browser.click("#shift-change");
            browser.find("dialog [name=lot]");
            browser.press(serial, Keys.ENTER);
            browser.answer("shift", "change");
            browser.answer("serial-as-lot", "");
            assertThat(server.get("/api/station")
                            .json()
                            .getAsJsonObject("shift")
                            .get("lot")
                            .getAsString())
                    .isEqualTo("LOT-1");

            browser.click("#shift-change");
            browser.type("dialog [name=lot]", "LOT-2");
            browser.answer("shift", "change");
            browser.awaitText("#lot-now", "LOT-2");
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
            assertThat(browser.count(".tile[data-state=stopped]")).isEqualTo(2);
            assertThat(server.get("/api/station/units.csv").body().lines().skip(1))
                    .allMatch(row -> row.contains("'=<b>Ana") && row.contains("LOT-"))
                    .noneMatch(row -> row.contains(",interrupted,"));
        }
    }

    @Test
    void aRequiredLotIsAskedForAndKeepsItsTotalsOverStopAndStart(Browser browser) throws IOException {
        try (Served server = new Served(
                home, "-p", "sim:sockets=1", "--recipe", recipe("require = [\"lot\"]", "format = \"SN%04d\""))) {
            server.post("/api/station/start", "").isRefusal(400, "bad-input");
            browser.open(server, "station");
            browser.awaitText("#lot-label", "*");
            browser.click("#station-start");
            browser.awaitText("#notice", "requires the lot");
            browser.press("L7", Keys.ENTER);
            browser.type("#run-good", "1");
            browser.click("#station-start");
            browser.awaitText("#recent", "SN0001");
            browser.awaitText("#recipe-next", "SN0002");
            browser.click("#station-start");
            browser.awaitText("#recent", "SN0002");
            browser.awaitText("#total-passed", "2");

            browser.type("#lot", "SN0001", Keys.ENTER);
            browser.awaitText("#lookup", "SN0001");
            assertThat(browser.find("#lot").getDomProperty("value")).isEqualTo("L7");
        }
    }

    @Test
    void aScannedSerialGoesToTheUnitThatWaitsForIt(Browser browser) throws IOException {
        Path chip = home.resolve("chip.bin");
        try (Served server = new Served(
                home, "-p", "sim:image=" + chip, "--recipe", recipe("", "pattern = \"A[0-9]{5}\"\nlength = 6"))) {
            browser.open(server, "station");
            browser.click("#station-start");
            browser.awaitText(".tile[data-state=scan]", "Scan its label");
            browser.press("B1", Keys.ENTER);
            browser.awaitText("#notice", "B1");
            PageCheck.passes(browser, "station-scan");
            browser.press("A12345", Keys.ENTER);
            browser.awaitText(".tile[data-state=pass]", "A12345");
            assertThat(chip).content(StandardCharsets.ISO_8859_1).startsWith("imageÿÿÿA12345");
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
            browser.click(".tile");
            assertThat(browser.awaitText("dialog", "0x000009")).doesNotContain("chip");
            browser.answer("unit", "");
            browser.click("#recent button");
            assertThat(browser.awaitText("dialog", "换一个烧录座"))
                    .contains("0x000009")
                    .doesNotContain("chip");
            PageCheck.passes(browser, "station-failure");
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
            browser.awaitText(".tile", "COM3");
            browser.find(".tile .expected-picture");
            PageCheck.passes(browser, "station-question");
            browser.click(".tile .danger");
            browser.awaitText("#recent", "Failed at");
        }
    }

    private static String firstGoodSerial(Served server) {
        return Await.until(
                        "a good unit",
                        () -> server.get("/api/station").json().getAsJsonArray("recent").asList().stream()
                                .map(JsonElement::getAsJsonObject)
                                .filter(unit -> unit.get("result").getAsString().equals("pass"))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow()
                .get("serial")
                .getAsString();
    }

    private Path recipe() throws IOException {
        return recipe("", "format = \"SN%04d\"");
    }

    private Path recipe(String rules, String serial) throws IOException {
        Files.writeString(home.resolve("image.bin"), "image");
        return Files.writeString(
                home.resolve("recipe.toml"),
                String.join(
                        "\n",
                        "chip = \"gt32l32s0140\"",
                        "image = \"image.bin\"",
                        rules,
                        "[serial]",
                        "address = 8",
                        serial));
    }
}
