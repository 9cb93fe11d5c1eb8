package spibench.tools.web.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import spibench.core.Numbers;
import spibench.tools.Cli;
import spibench.tools.web.Browser;
import spibench.tools.web.Served;
import spibench.tools.web.SharedBrowser;

@ExtendWith(SharedBrowser.class)
class ChipViewTest {
    private static final int FONTS = 0x80000;

    @TempDir
    Path home;

    @Test
    void aFileIsWrittenOnlyAfterItsPlanAndComesBackInTheDump(Browser browser) throws IOException {
        Path file = Files.writeString(home.resolve("<b>logo&.bin"), "LOGO".repeat(1500));
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "chip");
            browser.awaitText("#chip-name", "GT32L32S0140");
            browser.awaitText("#regions", "ascii-5x7");
            byte[] expected = contents();

            browser.type("#write-offset", "0x2000");
            browser.upload("#write-file", file);
            browser.awaitText("#plan-title", "Plan for <b>logo&.bin");
            browser.awaitText("#plan-facts", "0x002000–0x00376F");
            assertThat(browser.count("#map [data-planned=true]")).isEqualTo(2);
            browser.type("#write-offset", "0x1000");
            browser.awaitGone("#write");
            browser.click("#write-plan");
            browser.awaitText("#plan-facts", "0x001000–0x00276F");
            assertThat(Arrays.mismatch(contents(), expected)).isEqualTo(-1);

            browser.click("#write");
            browser.awaitText("#plan-title", "written and verified");
            System.arraycopy(Files.readAllBytes(file), 0, expected, 0x1000, 6000);
            assertThat(Arrays.mismatch(contents(), expected)).isEqualTo(-1);

            browser.click("#read");
            browser.type("#hex-address", "1000h", Keys.ENTER);
            assertThat(browser.awaitText("#hex-rows", "LOGOLOGO")).startsWith("0001000  4C 4F 47 4F");
            assertThat(browser.count("#map [data-kind=user][data-content=data]"))
                    .isEqualTo(2);
            assertThat(browser.count("#map [data-kind=user][data-content=blank]"))
                    .isEqualTo(126);
            assertThat(Files.mismatch(browser.download("#download", home.resolve("gt32l32s0140.bin")), simulated()))
                    .isEqualTo(-1);
        }
    }

    @Test
    void theFontAreaChangesOnlyWithPermissionForThatWrite(Browser browser) throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "chip");
            browser.find("#chip-name");
            byte[] before = contents();
            browser.type("#write-offset", Integer.toString(FONTS));
            browser.upload("#write-file", Files.writeString(home.resolve("x.bin"), "X"));
            browser.awaitText("#notice", "Font area protected");
            browser.awaitGone("#write");
            assertThat(Arrays.mismatch(contents(), before)).isEqualTo(-1);

            browser.click("[value=allow-font-area]");
            browser.click("#write-plan");
            browser.awaitText("#plan-caution", "cannot be replaced");
            browser.click("#write");
            browser.awaitText("#plan-title", "written and verified");
            before[FONTS] = 'X';
            assertThat(Arrays.mismatch(contents(), before)).isEqualTo(-1);
            assertThat(browser.find("[value=allow-font-area]").isSelected()).isFalse();
        }
    }

    @Test
    void aWriteThatBreaksOffNamesItsRecoveryFile(Browser browser) throws IOException {
        Path file = Files.writeString(home.resolve("x.bin"), "A and its neighbours");
        new Cli(home).run("-p", "sim", "flash", "write", file).exits(0);
        try (Served server = new Served(home, "-p", "sim:fault=hang")) {
            browser.open(server, "chip");
            browser.find("#chip-name");
            browser.upload("#write-file", Files.writeString(file, "z"));
            browser.click("#write");
            browser.awaitText("#chip-recovery", home.resolve("sim/recovery").toString());
        }
    }

    @Test
    void theHexViewReachesTheEndOfSixteenMebibytesWithOnlyTheRowsInSight(Browser browser) throws IOException {
        byte[] image = new byte[16 * Numbers.MIB];
        new Random(1).nextBytes(image);
        System.arraycopy("THE LAST SIXTEEN".getBytes(StandardCharsets.US_ASCII), 0, image, image.length - 16, 16);
        try (Served server = new Served(home, "-p", "sim:image=" + Files.write(home.resolve("large.bin"), image))) {
            browser.open(server, "chip");
            browser.click("#read");
            browser.find("#hex-scroll").sendKeys(Keys.END);
            assertThat(browser.awaitText("#hex-rows", "0FFFFF0")).endsWith("THE LAST SIXTEEN");
            assertThat(browser.count("#hex-rows div")).isBetween(8, 50);
        }
    }

    private Path simulated() {
        return home.resolve("sim/gt32l32s0140.bin");
    }

    private byte[] contents() throws IOException {
        return Files.readAllBytes(simulated());
    }
}
