package spibench.tools.web;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Each view as it first appears. The views' own tests check it again in the middle of their jobs. */
@ExtendWith(SharedBrowser.class)
class EveryViewTest {
    @TempDir
    Path home;

    @Test
    void eachFitsBothScreensInBothLanguagesAndIsAccessible(Browser browser) {
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "station");
            for (Object view : (List<?>) browser.evaluate(
                    "return [...document.querySelectorAll('nav a')].map(link => link.hash.slice(1))")) {
                browser.click("nav [href='#" + view + "']");
                browser.find("#" + view + "-view");
                browser.awaitGone("[aria-busy=true]");
                PageCheck.passes(browser, view + "-view");
            }
        }
    }
}
