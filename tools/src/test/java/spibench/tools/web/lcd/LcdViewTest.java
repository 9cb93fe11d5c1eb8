package spibench.tools.web.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import spibench.devices.files.Resources;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.Element;
import spibench.devices.lcd.Glass;
import spibench.tools.Cli;
import spibench.tools.web.Browser;
import spibench.tools.web.PageCheck;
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

            browser.choose("#lcd-glass", "=generic-7seg");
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
            browser.find("#lcd-test [data-step=checkerboard] .test-picture:not(.waiting)");
            PageCheck.passes(browser, "lcd-question");
            browser.click("#lcd-test .test-stop");
            browser.awaitText("#lcd-test .test-verdict", "FAIL");
            browser.find("#lcd-test .test-start"); // the verdict shows just before the job ends
            assertThat(browser.find("#lcd-test .test-steps").getText())
                    .startsWith("All on ✕ FAIL <i>gap</i>")
                    .contains("RAM ✓ PASS", "All off ✓ PASS", "Checkerboard Skipped");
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
            browser.click("#mapping-start");
            answer(browser, "SEG0 COM2", "#mapping-line");
            browser.find("#mapping-skip");
            assertThat(ram()).isEqualTo("cf" + "0".repeat(62));
            browser.click("#mapping-skip");
            browser.type("#mapping-icon", "bell", Keys.ENTER);
            answer(browser, "SEG1 COM1", "#mapping-several");
            browser.click("#mapping-glass [aria-label='1b']");
            browser.click("#mapping-glass [aria-label='1c']");
            browser.choose("#mapping-type", "16");
            PageCheck.passes(browser, "lcd-mapping");
            assertThat(browser.evaluate("""
                    return [...document.querySelectorAll('#mapping-glass button')]
                        .every(target => target.offsetWidth >= 44 && target.offsetHeight >= 44)
                        && [...document.querySelectorAll('#lcd-view .glass')].filter(glass => glass.checkVisibility()).length === 1
                    """)).isEqualTo(true);
            browser.click("#mapping-together");
            browser.awaitText("#mapping-prompt", "SEG1 COM2");

            Glass made = Glass.read(browser.download("#mapping-save", home.resolve("glass.toml")));
            assertThat(made.dots())
                    .isEqualTo(Map.of(
                            Element.parse("2b"),
                            new Dot(0, 0),
                            Element.parse("icon bell"),
                            new Dot(1, 0),
                            Element.parse("1b"),
                            new Dot(1, 1),
                            Element.parse("1c"),
                            new Dot(1, 1)));
            browser.find("#glass [aria-label='icon bell']");
            browser.reload();
            browser.find("#glass [aria-label='icon bell']");
        }
    }

    @Test
    void aLoadedMapBringsItsDriverAndItsFieldsAndOutlastsAReload(Browser browser) throws IOException {
        String map =
                Resources.text(Glass.class, "glass/pdc-6x1.toml").replace("name = \"pdc-6x1\"", "name = \"<b>电表\"");
        Path file = Files.writeString(home.resolve("meter.toml"), map, StandardCharsets.UTF_16);
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "lcd");
            browser.find("#glass [aria-label='10a1']");
            browser.upload("#lcd-file", Files.writeString(home.resolve("bad.toml"), "[[cell]]\nz = [0, 0]"));
            browser.awaitText("#notice", "bad.toml, line 2");
            browser.upload("#lcd-file", file);
            browser.find("#glass [aria-label='icon battery-1']");

            browser.reload();
            browser.awaitText("#lcd-glass", "<b>电表");
            browser.type("#lcd-fields input", "1.5", Keys.ENTER);
            browser.awaitText("#ram-source", "As sent");
            assertThat(ram("-c", "ht1621")).isEqualTo("bd60" + "0".repeat(28));
            PageCheck.passes(browser, "lcd-ht1621");

            browser.click("#lcd-wiring");
            browser.awaitText("dialog", "no pin for RD#, IRQ#");
            browser.answer("wiring", "");
            browser.choose("#lcd-model", "gn1622");
            browser.find("#lcd-no-map");
            browser.click("#lcd-wiring");
            browser.awaitText("dialog", "64-pin");
            browser.answer("wiring", "");

            browser.upload(
                    "#lcd-file",
                    Files.writeString(home.resolve("small.toml"), "driver = 'gn1622a'\n[[cell]]\na = [0, 0]"));
            browser.find("#glass [aria-label='1a']");
            assertThat(browser.find("#lcd-model").getDomProperty("value")).isEqualTo("gn1622a");
        }
    }

    @Test
    void chosenStepsNameTheFaultInAReportInChinese(Browser browser) {
        try (Served server = new Served(home, "-p", "sim:fault=open-com:1")) {
            browser.open(server, "lcd");
            browser.choose("#lcd-glass", "=pdc-6x1");
            browser.find("#glass [aria-label='icon battery-1']");
            browser.choose("#lcd-test .test-extent", "chosen");
            for (String series :
                    List.of("ram", "read-modify-write", "time-base", "watchdog", "scatter", "characters", "com")) {
                browser.click("#lcd-test .test-series [value=" + series + "]");
            }
            PageCheck.passes(browser, "lcd-steps");
            browser.click("#language");
            browser.click("#lcd-test .test-start");
            browser.awaitText("#lcd-test .test-expectation", "笔段");
            for (String step : List.of(
                    "all-on", "all-off", "checkerboard", "checkerboard-inverse", "com-0", "com-1", "com-2", "com-3")) {
                browser.click("#lcd-test [data-step=" + step + "] .test-"
                        + (step.matches("all-on|checker.*|com-1") ? "fail" : "pass"));
            }
            browser.awaitText("#lcd-test .test-diagnosis", "COM1 开路");
            PageCheck.passes(browser, "lcd-outcome");
            JsonObject report = server.job(job -> !job.get("running").getAsBoolean())
                    .getAsJsonObject("result")
                    .getAsJsonObject("report");
            String stem = "lcd-test-"
                    + DateTimeFormatter.ofPattern("yyyyMMddHHmmss")
                            .format(Instant.parse(report.get("time").getAsString())
                                    .atZone(ZoneId.systemDefault()));
            assertThat(browser.download("#lcd-test .test-save", home.resolve(stem + ".txt")))
                    .content(StandardCharsets.UTF_8)
                    .contains("HT1621, pdc-6x1", "COM1 开路", "(com-1): ✕ 不合格");
            assertThat(browser.download("#lcd-test .test-junit", home.resolve(stem + ".xml")))
                    .content()
                    .contains("failures=\"4\"", "COM1 is open");
        }
    }

    @Test
    void aModuleWithoutRdCanBeClickedAndPassesItsMeasurements(Browser browser) {
        try (Served server = new Served(home, "-p", "sim:fault=no-rd+no-irq")) {
            browser.open(server, "lcd");
            browser.click("#glass [aria-label='1f']");
            browser.find("#glass [aria-label='1f'][aria-pressed=true]");
            browser.click("#lcd-test .test-start");
            browser.awaitText("#lcd-test [data-name=watchdog]", "Skipped");
            assertThat(browser.count("#lcd-test [data-verdict=fail]")).isZero();
        }
    }

    private static void answer(Browser browser, String dot, String button) {
        browser.awaitText("#mapping-prompt", dot);
        browser.click(button);
    }

    private String ram(String... options) {
        return new Cli(home)
                .run(Stream.concat(Stream.of(options), Stream.of("-p", "sim", "lcd", "read", "--json"))
                        .toArray())
                .exits(0)
                .json()
                .get("nibbles")
                .getAsString();
    }
}
