package spibench.tools.web.vfd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import spibench.devices.vfd.Dots;
import spibench.sim.SimStore;
import spibench.sim.board.Faults;
import spibench.sim.vfd.Glow;
import spibench.sim.vfd.Tube;
import spibench.tools.web.Browser;
import spibench.tools.web.PageCheck;
import spibench.tools.web.Served;
import spibench.tools.web.SharedBrowser;

@ExtendWith(SharedBrowser.class)
class VfdViewTest {
    @TempDir
    Path home;

    @Test
    void iconsTextDimmingAndAGlyphReachTheTube(Browser browser) {
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "vfd");
            browser.click("[data-icon=usb]");
            browser.click("[data-icon=rec]");
            browser.find("[data-icon=rec][aria-pressed=true]");
            assertThat(glow().litIcons()).containsExactly("rec", "usb");

            browser.click("#editor-slots :nth-child(3)");
            browser.click("#editor-dots :nth-child(2)");
            browser.press(Keys.ARROW_DOWN, Keys.SPACE);
            browser.click("#editor-store");
            browser.type("#vfd-text", "T");
            browser.click("#editor-insert");
            browser.find("#tube-dots :nth-child(37).lit");
            assertThat(cell(0)).isEqualTo("#####/..#../..#../..#../..#../..#../..#..");
            assertThat(cell(1)).isEqualTo(".#.../.#.../...../...../...../...../.....");

            assertThat(glow().brightestDot()).isLessThan(1);
            browser.find("#vfd-dim").sendKeys(Keys.END);
            browser.find("#tube-dots .lit[style='--glow: 1;']");
            assertThat(glow().brightestDot()).isEqualTo(1);

            browser.reload();
            browser.click("[data-icon=usb][aria-pressed=true]");
            browser.find("[data-icon=usb][aria-pressed=false]");
            assertThat(glow().litIcons()).containsExactly("rec");
            assertThat(cell(0)).startsWith("#####");
        }
    }

    @Test
    void theTestPassesOnlyOnceEveryPatternHasPassedAndItsResultIsKept(Browser browser) throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "vfd");
            browser.click("#vfd-test .test-start");
            browser.find("#vfd-test [data-step=all-on]");
            assertThat(browser.count("#tube .lit")).isEqualTo(12 * 35 + 41);
            browser.find("#vfd-test .test-picture:not(.waiting)");
            PageCheck.passes(browser, "vfd-question");
            browser.press(Keys.ENTER);
            for (String step : List.of("all-off", "checker-1", "checker-2", "even-40", "gray", "characters")) {
                browser.click("#vfd-test [data-step=" + step + "] .test-pass");
            }
            browser.awaitText("#vfd-test .test-verdict", "PASS");
            browser.find("#vfd-test .test-start"); // the verdict shows just before the job ends
            browser.awaitGone("#tube .lit");
            assertThat(browser.count("#vfd-test .test-steps [data-verdict=pass]"))
                    .isEqualTo(7);
            assertThat(glow().brightestDot()).isZero();

            server.run("/api/lcd/test", "{\"steps\": [\"ram\"]}");
            browser.reload();
            browser.awaitText("#vfd-test .test-verdict", "PASS");
        }
    }

    @Test
    void theSmallTubeStaysChosenAfterAReload(Browser browser) {
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "vfd");
            browser.find("[data-icon=usb]");
            browser.choose("#vfd-model", "8-MD-06INKM");
            browser.awaitGone("[data-icon=usb]");
            browser.type("#vfd-text", "$5 20°", Keys.ENTER);
            browser.find("#tube .lit");
            browser.reload();
            browser.find("#tube .lit");
            assertThat(browser.count("#tube-dots rect")).isEqualTo(8 * 35);
            PageCheck.passes(browser, "vfd-small");
            browser.click("#vfd-wiring");
            browser.awaitText("dialog", "23 V");
        }
    }

    private String cell(int number) {
        Glow glow = glow();
        return Dots.of((column, row) -> glow.dot(number, column, row) > 0).toString();
    }

    private Glow glow() {
        Tube tube = new Tube(Faults.NONE);
        try (SimStore store = SimStore.open(home.resolve("sim"), "13-ST-84GINK")) {
            store.restore(tube);
        }
        return tube.glow();
    }
}
