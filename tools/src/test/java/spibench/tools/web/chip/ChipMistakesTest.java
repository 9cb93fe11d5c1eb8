package spibench.tools.web.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import spibench.devices.flash.RecoveryStore;
import spibench.tools.Cli;
import spibench.tools.web.Browser;
import spibench.tools.web.PageCheck;
import spibench.tools.web.Served;
import spibench.tools.web.SharedBrowser;

/** The Chip view loses nothing, and writes nothing that its user has not seen. */
@ExtendWith(SharedBrowser.class)
class ChipMistakesTest {
    private static final int FONTS = 0x80000;

    @TempDir
    Path home;

    @Test
    void theFontAreaChangesOnlyWithPermissionForThatWrite(Browser browser) throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "chip");
            browser.find("#chip-name");
            Path chip = home.resolve("sim/gt32l32s0140.bin");
            byte[] expected = Files.readAllBytes(chip);
            open(browser, "x.bin", "X");
            browser.type("#file-offset", "80000", Keys.ENTER);
            browser.click("#write");
            browser.answer("allow-font-area", "allow");
            browser.awaitText("dialog[data-name=plan]", "cannot be replaced");
            browser.answer("plan", "start");
            browser.awaitText("#result", "written and verified");
            expected[FONTS] = 'X';

            open(browser, "y.bin", "Y");
            assertThat(browser.awaitText("#buffer-facts", "0x000000"))
                    .as("the last file's offset")
                    .doesNotContain("0x080000");
            browser.type("#file-offset", "80000", Keys.ENTER);
            browser.click("#write");
            browser.answer("allow-font-area", "");
            assertThat(Files.readAllBytes(chip)).isEqualTo(expected);
        }
    }

    @Test
    void aTabNeitherShowsNorWritesThePlanOfAnother(Browser browser) throws IOException {
        try (Served server = served("sim")) {
            browser.open(server, "chip");
            open(browser, "mine.bin", "mine");
            browser.click("#write");
            browser.awaitText("dialog", "mine.bin");
            Path other = Files.writeString(home.resolve("other.bin"), "other");
            browser.inAnotherTab(server, "chip", () -> {
                browser.find("#chip-name");
                browser.upload("#open-file", other);
                browser.find("#hex");
                browser.click("#write");
                browser.awaitText("dialog", "other.bin");
            });
            String plan = "{\"plan\": " + server.job(job -> true).get("id") + "}";
            assertThat(server.post("/api/chip/write", plan).is(409).body()).contains("another page");
            browser.awaitText("dialog", "mine.bin");
            browser.answer("plan", "start");
            browser.awaitText("#notice", "Nothing was written");
            assertThat(contents()).startsWith(0xFF);
        }
    }

    @Test
    void aWriteThatBrokeOffIsAnnouncedAfterARestartAndRestoredWithoutAFile(Browser browser) throws IOException {
        write("A and its neighbours");
        try (Served server = served("sim:fault=hang")) {
            browser.open(server, "chip");
            open(browser, "z.bin", "z");
            browser.click("#write");
            browser.answer("plan", "start");
            browser.awaitText("#unfinished", "did not finish");
        }
        new Cli(home)
                .run("-p", "sim", "-c", "w25q80", "flash", "erase", "--length", "4K")
                .exits(0);
        Path recovery =
                new RecoveryStore(home.resolve("sim/recovery")).pending().get(0);
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "station");
            browser.click("nav [data-attention=true]");
            browser.awaitText("#unfinished", "W25Q80");
            browser.upload("#open-file", recovery);
            browser.awaitText("#notice", "Use Restore");
            PageCheck.passes(browser, "chip-unfinished");
            browser.click("#unfinished [value=restore]");
            browser.answer("plan", "start");
            browser.awaitText("#result", "restored and verified");
            browser.awaitText("#unfinished", "The write of z.bin");
            browser.click("#unfinished [value=dismiss]");
            browser.awaitGone("#unfinished");
        }
        assertThat(new String(contents(), 1, 19, StandardCharsets.US_ASCII)).isEqualTo(" and its neighbours");
        assertThat(recovery).doesNotExist();
    }

    @Test
    void anUnsavedDumpOutlivesDetectWriteReloadAndAnotherRead(Browser browser) throws IOException {
        write("precious");
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "chip");
            browser.find("#chip-name");
            browser.choose("#chip-model", "W25Q80");
            browser.click("#read");
            browser.awaitText("#hex-rows", "precious");
            browser.click("#detect");
            open(browser, "new.bin", "replaced");
            browser.type("#hex-bytes", "52", Keys.ENTER);
            browser.click("#write");
            browser.answer("plan", "start");
            browser.awaitText("#result", "written and verified");

            browser.reload();
            browser.awaitText("#hex-rows", "Replaced");
            browser.awaitText("#result", "new.bin is written and verified");
            browser.click("#show-dump");
            browser.awaitText("#hex-rows", "precious");
            browser.find("#buffer-old");
            browser.click("#read");
            browser.answer("unsaved", "save");
            assertThat(browser.download("dialog [value=raw]", home.resolve("w25q80.bin")))
                    .content(StandardCharsets.ISO_8859_1)
                    .startsWith("precious");
            browser.awaitText("#hex-rows", "Replaced");

            browser.awaitText("#result", "Read");
            server.run(
                    "/api/chip/write",
                    "{\"plan\": "
                            + server.run("/api/chip/plan?chip=w25q80", "script").get("id") + "}");
            browser.awaitGone("#result-text");
            browser.find("#buffer-old");
        }
    }

    private void open(Browser browser, String name, String text) throws IOException {
        browser.find("#chip-name");
        browser.upload("#open-file", Files.writeString(home.resolve(name), text));
        browser.awaitText("#buffer-name", name);
        browser.awaitText("#hex-rows", text);
    }

    private Served served(String bridge) {
        return new Served(home, "-p", bridge, "-c", "w25q80");
    }

    private void write(String text) throws IOException {
        new Cli(home)
                .run("-p", "sim", "-c", "w25q80", "flash", "write", Files.writeString(home.resolve("before.bin"), text))
                .exits(0);
    }

    private byte[] contents() throws IOException {
        return Files.readAllBytes(home.resolve("sim/w25q80.bin"));
    }
}
