package spibench.tools.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import spibench.devices.files.Resources;

/**
 * Checks what the page shows now, on a laptop and on a tablet, in both languages. With {@code -Dscreenshots=FOLDER} it
 * also saves each picture.
 */
public final class PageCheck {
    private record Screen(int width, int height) {}

    private static final List<Screen> SCREENS = List.of(new Screen(768, 1024), new Screen(1366, 768));

    private PageCheck() {}

    /** Leaves the page in its language, on the laptop's screen. */
    public static void passes(Browser browser, String name) {
        if (browser.evaluate("return window.axe === undefined").equals(true)) {
            browser.evaluate(Resources.text(PageCheck.class, "/axe.min.js"));
        }
        List<Object> faults = new ArrayList<>();
        for (Screen screen : SCREENS) {
            browser.resize(screen.width(), screen.height());
            for (int turn = 0; turn < Labels.LANGUAGES.size(); turn++) {
                // A script's click reaches the button behind a dialog too.
                String place = name + "-" + screen.width() + "-"
                        + browser.evaluate(
                                "document.getElementById('language').click(); return document.documentElement.lang.slice(0, 2)");
                faults(browser, "layoutFaults()", place, faults);
                if (turn == SCREENS.indexOf(screen)) {
                    faults(browser, "accessFaults()", place, faults);
                }
                savePicture(browser, place);
            }
        }
        assertThat(faults).isEmpty();
    }

    private static void faults(Browser browser, String call, String place, List<Object> found) {
        Object faults = browser.evaluate(Resources.text(PageCheck.class, "page-check.js") + "\nreturn " + call);
        ((List<?>) faults).forEach(fault -> found.add(place + ": " + fault));
    }

    private static void savePicture(Browser browser, String name) {
        String folder = System.getProperty("screenshots");
        try {
            if (folder != null) {
                Files.write(Files.createDirectories(Path.of(folder)).resolve(name + ".png"), browser.screenshot());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
