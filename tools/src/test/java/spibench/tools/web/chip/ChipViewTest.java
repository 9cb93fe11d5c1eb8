package spibench.tools.web.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import spibench.core.Numbers;
import spibench.tools.Cli;
import spibench.tools.web.Browser;
import spibench.tools.web.PageCheck;
import spibench.tools.web.Served;
import spibench.tools.web.SharedBrowser;

/** Each job of the toolbar. */
@ExtendWith(SharedBrowser.class)
class ChipViewTest {
    @TempDir
    Path home;

    @Test
    void aFileIsWrittenAtAHexadecimalOffsetAfterItsPlanAndComesBackInTheDump(Browser browser) throws IOException {
        Path file = Files.writeString(home.resolve("<b>logo&.bin"), "LOGO".repeat(1500));
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "chip");
            browser.awaitText("#chip-name", "GT32L32S0140");
            browser.awaitText("#regions", "ascii-5x7");
            byte[] expected = contents("gt32l32s0140");

            browser.upload("#open-file", file);
            browser.awaitText("#buffer-facts", crc(Files.readAllBytes(file)));
            browser.type("#file-offset", "00010000", Keys.ENTER);
            browser.awaitText("#buffer-facts", "0x010000–0x01176F");
            browser.click("#write");
            assertThat(browser.awaitText("dialog", "Write <b>logo&.bin")).contains("0x010000–0x01176F");
            assertThat(browser.count("#map [data-planned=true]")).isOne();
            PageCheck.passes(browser, "chip-plan");
            browser.press(Keys.ENTER);
            browser.answer("plan", "");
            assertThat(browser.evaluate("return document.activeElement.id")).isEqualTo("write");
            assertThat(Arrays.mismatch(contents("gt32l32s0140"), expected)).isEqualTo(-1);

            browser.click("#write");
            browser.answer("plan", "start");
            browser.awaitText("#result", "written and verified");
            System.arraycopy(Files.readAllBytes(file), 0, expected, 0x10000, 6000);
            assertThat(Arrays.mismatch(contents("gt32l32s0140"), expected)).isEqualTo(-1);

            browser.click("#read");
            browser.awaitText("#buffer-facts", crc(expected));
            browser.awaitText("#hex-count", "agree in all 6000");
            browser.type("#hex-address", "00010000", Keys.ENTER);
            assertThat(browser.awaitText("#hex-rows", "LOGOLOGO")).startsWith("00010000  4C 4F 47 4F");
            assertThat(browser.count("#map [data-kind=user][data-content=data]"))
                    .isOne();
            PageCheck.passes(browser, "chip-dump");
            browser.click("#save");
            assertThat(browser.download("dialog [value=raw]", home.resolve("gt32l32s0140.bin")))
                    .hasBinaryContent(expected);
        }
    }

    @Test
    void aRangeIsCheckedErasedReadAndSaved(Browser browser) throws IOException {
        write("0123456789");
        try (Served server = served()) {
            browser.open(server, "chip");
            browser.choose("#range", "part");
            browser.type("#range-from", "2");
            browser.type("#range-to", "5");
            browser.click("#blank-check");
            browser.awaitText("#result", "Not blank");
            browser.click("#erase");
            browser.answer("plan", "start");
            browser.awaitText("#result", "erased and blank at 0x000002–0x000005");
            assertThat(contents("w25q80")).startsWith('0', '1', 0xFF, 0xFF, 0xFF, 0xFF, '6');
            browser.click("#blank-check");
            browser.awaitText("#result", "is blank at");

            browser.type("#range-to", "6");
            browser.click("#read");
            browser.awaitText("#result", "Read 0x000002–0x000006");
            browser.click("#save");
            assertThat(browser.download("dialog [value=hex]", home.resolve("w25q80-000002.hex")))
                    .content()
                    .contains(":05000200FFFFFFFF36C7");

            browser.type("#range-to", "100000");
            browser.click("#erase");
            browser.awaitText("#notice", "last address is 0x0FFFFF");
        }
    }

    @Test
    void verifyLeadsToTheDifferencesAndEditsAreWrittenUnlessUndone(Browser browser) throws IOException {
        write("0123456789");
        try (Served server = served()) {
            browser.open(server, "chip");
            // "12" at 1, and "6x8" at 6.
            browser.upload(
                    "#open-file",
                    Files.writeString(home.resolve("a.hex"), ":0200010031329A\n:0300060036783811\n:00000001FF\n"));
            browser.awaitText("#buffer-facts", "5 B in 2 parts");
            browser.click("#verify");
            browser.awaitText("#result", "Data differs");
            browser.click("#show-differences");
            browser.awaitText("#hex-count", "1 of 5");
            browser.awaitText("#hex-cursor", "0x000007");
            browser.awaitText("#hex-note", "The dump has 37");

            browser.find("#hex-rows").sendKeys("4142", Keys.chord(Keys.CONTROL, "z"));
            browser.click("[data-address='1'][data-column=text]");
            browser.press("Z");
            browser.click("#hex-undo");
            browser.click("#hex-redo");
            browser.awaitText("#hex-count", "2 of 5");
            PageCheck.passes(browser, "chip-differences");
            browser.click("#write");
            browser.awaitText("dialog", "your edits (2)");
            browser.answer("plan", "start");
            browser.awaitText("#result", "written and verified");
            assertThat(contents("w25q80")).startsWith("0Z23456A89".getBytes(StandardCharsets.US_ASCII));
            browser.click("#verify");
            browser.awaitText("#result", "holds a.hex");
        }
    }

    @Test
    void aChipIsProtectedAndWrittenOnlyWithPermission(Browser browser) throws IOException {
        try (Served server = served()) {
            browser.open(server, "chip");
            browser.click("#protect");
            browser.awaitText("#chip-facts", "The whole chip");
            browser.upload("#open-file", Files.writeString(home.resolve("x.bin"), "X"));
            browser.find("#buffer");
            browser.click("#write");
            browser.answer("unprotect", "allow");
            browser.answer("plan", "start");
            browser.awaitText("#result", "written and verified");
            assertThat(contents("w25q80")).startsWith('X');
            browser.awaitText("#protect", "Unprotect");
            browser.click("#protect");
            browser.awaitText("#chip-facts", "Off");
        }
    }

    @Test
    void aChipIsFoundWithItsVoltageAndHasItsWiringOnTheCh347(Browser browser) {
        try (Served server = new Served(home, "-p", "sim:bridge=ch347")) {
            browser.open(server, "chip");
            browser.awaitText("#chip-facts", "ch347");
            browser.click("#chip-search");
            browser.press("w25q128");
            browser.awaitGone("dialog [value=GT32L32S0140]");
            browser.awaitText("dialog", "1.65–1.95 V");
            PageCheck.passes(browser, "chip-search");
            browser.answer("search", "W25Q128");
            browser.click("#detect");
            browser.awaitText("#chip-name", "W25Q128");
            browser.click("#wiring");
            assertThat(browser.awaitText("dialog", "MOSI")).contains("CH347", "SCS0");
            PageCheck.passes(browser, "chip-wiring");
        }
    }

    @Test
    void aBridgeThatCannotWorkLeadsToItsCheck(Browser browser) {
        try (Served server = new Served(home, "-p", "sim:bridge=ch341a,fault=uart")) {
            browser.open(server, "chip");
            browser.click("#notice-doctor");
            assertThat(browser.awaitText("dialog", "ch341a at sim")).containsIgnoringCase("jumper");
            PageCheck.passes(browser, "chip-doctor");
        }
    }

    @Test
    void sixteenMebibytesAreSearchedWithOnlyTheRowsInSight(Browser browser) throws IOException {
        byte[] image = new byte[16 * Numbers.MIB];
        new Random(1).nextBytes(image);
        System.arraycopy("THE LAST SIXTEEN".getBytes(StandardCharsets.US_ASCII), 0, image, image.length - 16, 16);
        try (Served server = new Served(home, "-p", "sim:image=" + Files.write(home.resolve("large.bin"), image))) {
            browser.open(server, "chip");
            browser.click("#read");
            browser.awaitText("#buffer-facts", crc(image));
            browser.type("#hex-find", "54 48 45 20 4c", Keys.ENTER);
            assertThat(browser.awaitText("#hex-rows", "00FFFFF0")).endsWith("THE LAST SIXTEEN");
            browser.choose("#hex-find-as", "text");
            browser.type("#hex-find", "LAST", Keys.ENTER);
            browser.awaitText("#hex-cursor", "0xFFFFF4");
            assertThat(browser.count("#hex-rows div")).isBetween(8, 50);
        }
    }

    private Served served() {
        return new Served(home, "-p", "sim", "-c", "w25q80");
    }

    private void write(String text) throws IOException {
        new Cli(home)
                .run("-p", "sim", "-c", "w25q80", "flash", "write", Files.writeString(home.resolve("before.bin"), text))
                .exits(0);
    }

    private byte[] contents(String chip) throws IOException {
        return Files.readAllBytes(home.resolve("sim/" + chip + ".bin"));
    }

    private static String crc(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return HexFormat.of().withUpperCase().toHexDigits((int) crc.getValue());
    }
}
