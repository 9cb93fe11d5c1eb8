package spibench.tools.web.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.Element;
import spibench.devices.lcd.Glass;
import spibench.tools.Cli;
import spibench.tools.web.Browser;
import spibench.tools.web.Served;
import spibench.tools.web.SharedBrowser;

@ExtendWith(SharedBrowser.class)
class LcdViewTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"rd=AD7", "rd=none"})
    void clicksKeysAndTextChangeTheChipsRam(String pins, Browser browser) {
        try (Served server = new Served(home, "-p", "sim", "--pins", pins)) {
            browser.open(server, "lcd");
            browser.click("#lcd-fill");
            browser.find("#ram [data-dot='31,7'][aria-pressed=true]");
            assertThat(ram()).isEqualTo("f".repeat(64));

            browser.choose("#lcd-glass", "generic-7seg");
            browser.find("#glass [aria-label='1a']");
            browser.type("#lcd-text", "17", Keys.ENTER);
            browser.find("#glass [aria-label='1a'][aria-pressed=false]");
            assertThat(ram()).isEqualTo("6070" + "0".repeat(60));

            browser.click("#glass [aria-label='1g']");
            browser.find("#ram [data-dot='0,6'][aria-pressed=true]");
            browser.click("#ram [data-dot='30,7']");
            browser.press(Keys.ARROW_RIGHT, Keys.SPACE);
            browser.find("#ram [data-dot='31,7'][aria-pressed=true]");
            assertThat(ram()).isEqualTo("6470" + "0".repeat(56) + "0808");
        }
    }

    @Test
    void theTestShowsWhatItMeasuredAndTakesEachVerdict(Browser browser) {
        try (Served server = new Served(home, "-p", "sim:fault=open-seg:1")) {
            browser.open(server, "lcd");
            browser.click("#lcd-test .test-start");
            browser.find("#lcd-test [data-step=all-on]");
            browser.find("#glass [data-dot='0,0'][aria-pressed=true]");
            browser.find("#glass [data-dot='1,0'][aria-pressed=false]");
            browser.type("#lcd-test .test-remark", "<i>gap</i>");
            browser.click("#lcd-test .test-fail");
            browser.find("#lcd-test [data-step=all-off]");
            browser.click("#lcd-test .test-pass");
            browser.find("#lcd-test [data-step=checkerboard]");
            browser.click("#lcd-test .test-stop");
            browser.awaitText("#lcd-test .test-verdict", "FAIL");
            browser.find("#lcd-test .test-start"); // the verdict shows just before the job ends
            assertThat(browser.find("#lcd-test .test-steps").getText())
                    .startsWith("all-on ✕ FAIL <i>gap</i>")
                    .contains("ram ✓ PASS", "all-off ✓ PASS", "checkerboard Skipped");
            assertThat(ram()).isEqualTo("55aa".repeat(16));
        }
    }

    @Test
    void clickingWhatLitMakesAMapThatOutlastsAReload(Browser browser) {
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "lcd");
            browser.click("#lcd-to-mapping");
            browser.click("#mapping-start");
            answer(browser, "SEG0 COM0", "#mapping-glass [aria-label='2b']");
            answer(browser, "SEG0 COM1", "#mapping-glass [aria-label='1a']");
            answer(browser, "SEG0 COM2", "#mapping-back");
            answer(browser, "SEG0 COM1", "#mapping-nothing");
            browser.awaitText("#mapping-prompt", "SEG0 COM2");
            assertThat(ram()).isEqualTo("4" + "0".repeat(63));

            browser.reload();
            browser.click("#lcd-to-mapping");
            browser.click("#mapping-start");
            answer(browser, "SEG0 COM2", "#mapping-line");
            browser.find("#mapping-skip");
            assertThat(ram()).isEqualTo("cf" + "0".repeat(62));
            browser.click("#mapping-skip");
            browser.type("#mapping-icon", "bell", Keys.ENTER);
            browser.awaitText("#mapping-prompt", "SEG1 COM1");

            Glass made = Glass.read(browser.download("#mapping-save", home.resolve("glass.toml")));
            assertThat(made.elements())
                    .isEqualTo(Map.of(new Dot(0, 0), Element.parse("2b"), new Dot(1, 0), Element.parse("icon bell")));
            browser.find("#glass [aria-label='icon bell']");
        }
    }

    private static void answer(Browser browser, String dot, String button) {
        browser.awaitText("#mapping-prompt", dot);
        browser.click(button);
    }

    private String ram() {
        return new Cli(home)
                .run("-p", "sim", "lcd", "read", "--json")
                .exits(0)
                .json()
                .get("nibbles")
                .getAsString();
    }
}
