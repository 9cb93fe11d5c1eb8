package spibench.tools.web.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import spibench.tools.web.Browser;
import spibench.tools.web.Served;
import spibench.tools.web.SharedBrowser;

@ExtendWith(SharedBrowser.class)
class FontsViewTest {
    private static final String INKED_PIXELS = """
            const canvas = document.querySelector("#glyph-picture canvas");
            const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
            return data.filter((_, index) => index % 4 === 3).map((alpha) => (alpha ? 1 : 0)).join("");
            """;

    @Test
    void glyphsAreDrawnFromTheBytesAtTheirAddresses(Browser browser, @TempDir Path home) throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "fonts");
            browser.find("#font-line button");
            browser.type("#font-text", "A啊");
            browser.click("#font-line [aria-label='啊']");
            Matcher shown = Pattern.compile("0x(\\w+)").matcher(browser.awaitText("#glyph-facts", "U+554A"));
            assertThat(shown.find()).isTrue();
            int address = Integer.parseInt(shown.group(1), 16);
            byte[] stored =
                    Arrays.copyOfRange(Files.readAllBytes(home.resolve("sim/gt32l32s0140.bin")), address, address + 32);
            assertThat(browser.find("#glyph-bytes").getText())
                    .isEqualTo(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(stored));
            assertThat(new BigInteger((String) browser.evaluate(INKED_PIXELS), 2))
                    .isPositive()
                    .isEqualTo(new BigInteger(1, stored));

            browser.click("#font-list [value=ascii-8x16]");
            browser.awaitText("#notice", "The font lacks a character");
            assertThat(browser.count("#font-line button")).isZero();
            browser.click("#font-table [aria-label='A']");
            browser.press(Keys.ARROW_DOWN);
            browser.awaitText("#glyph-facts", "U+0051");
        }
    }
}
