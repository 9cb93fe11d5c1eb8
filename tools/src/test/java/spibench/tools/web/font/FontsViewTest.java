package spibench.tools.web.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import spibench.devices.Range;
import spibench.devices.image.Image;
import spibench.tools.usecase.connect.standin.StandInFonts;
import spibench.tools.web.Browser;
import spibench.tools.web.PageCheck;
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
            browser.awaitText("#font-missing", "Not in this font: 啊");
            assertThat(browser.count("#font-line button")).isOne();
            PageCheck.passes(browser, "fonts-chip");
            browser.click("#font-table [aria-label='A']");
            browser.press(Keys.ARROW_DOWN);
            browser.awaitText("#glyph-facts", "U+0051");
        }
    }

    @Test
    void eachExportIsSaved(Browser browser, @TempDir Path home) throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "fonts");
            browser.find("#font-line button");
            browser.type("#font-text", "A啊");
            browser.choose("#export-format", "png");
            browser.choose("#export-scope", "text");
            assertThat(ImageIO.read(browser.download("#export-save", home.resolve("song-16.png"))
                                    .toFile())
                            .getWidth())
                    .isEqualTo(4 * 24);
            browser.choose("#export-format", "c");
            assertThat(browser.download("#export-save", home.resolve("song-16.h")))
                    .content()
                    .contains("0x554A", "0x0041");
            browser.click("#font-list [value=arial-16]");
            browser.choose("#export-format", "bdf");
            browser.choose("#export-scope", "whole");
            assertThat(browser.download("#export-save", home.resolve("arial-16.bdf")))
                    .content()
                    .contains("CHARS 95");
            browser.choose("#export-format", "driver");
            browser.click("#export-fonts [value=ascii-7x8]");
            try (ZipFile zip = new ZipFile(browser.download("#export-save", home.resolve("font-driver.zip"))
                    .toFile())) {
                assertThat(zip.getInputStream(zip.getEntry("font.h")))
                        .asString(StandardCharsets.US_ASCII)
                        .contains("FONT_ARIAL_16", "FONT_ASCII_7X8")
                        .doesNotContain("FONT_SONG_16");
            }
            PageCheck.passes(browser, "fonts-export");
        }
    }

    @Test
    void anUnknownDumpIsScannedAndItsMapUsedSavedAndLoaded(Browser browser, @TempDir Path home) throws IOException {
        Image rom = StandInFonts.forChip("gt32l32s0140").orElseThrow();
        Path dump = Files.write(home.resolve("radio.bin"), rom.bytes(Range.between(0x080000, 0x085780)));
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "fonts");
            browser.click("#font-source [value=dump]");
            browser.upload("#font-dump-file", dump);
            browser.awaitText("#notice", "model is not recognised");
            browser.click("#font-scan");
            browser.awaitText("#scan-tables", "0x000D80");
            browser.click("#scan-use");
            browser.click("#font-line [aria-label='H']");
            PageCheck.passes(browser, "fonts-scan");
            Path map = browser.download("#scan-save", home.resolve("radio.map.toml"));
            browser.reload();
            browser.find("#font-line [aria-label='H']");

            browser.upload(
                    "#font-map-file",
                    Files.writeString(
                            home.resolve("mine.toml"),
                            Files.readString(map).replace("name = \"ascii", "name = \"<b>mine")));
            browser.awaitText("#font-list", "<b>mine");
        }
    }

    @Test
    void aChipWithoutAMapIsScanned(Browser browser, @TempDir Path home) {
        try (Served server = new Served(home, "-p", "sim", "-c", "gt31l24m3w40")) {
            browser.open(server, "fonts");
            browser.awaitText("#notice", "Scan the chip");
            browser.click("#font-scan");
            browser.click("#scan-use");
            browser.find("#font-line [aria-label='你']");
        }
    }

    @Test
    void aFontIsBuiltPreviewedAndWritten(Browser browser, @TempDir Path home) throws IOException {
        Path typeface = Files.writeString(
                home.resolve("tiny.hex"),
                "0032:%s\n00B0:%s\n6E29:%s\n".formatted("3C".repeat(16), "18".repeat(16), "A55A".repeat(16)));
        Path list = Files.writeString(home.resolve("list.txt"), "2°2", Charset.forName("windows-1252"));
        try (Served server = new Served(home, "-p", "sim")) {
            browser.open(server, "fonts");
            browser.click("#font-source [value=build]");
            browser.upload("#typeface-file", typeface);
            browser.awaitText("#build-result", "user-ascii");
            browser.type("#build-characters", "国");
            browser.awaitText("#build-result", "lacks 国");
            assertThat(browser.count("#build-write[aria-disabled=true]")).isOne();
            browser.type("#build-characters", "温");
            browser.upload("#build-list-file", list);
            browser.awaitText("#notice", "state its encoding");
            browser.choose("#font-encoding", "windows-1252");
            browser.upload("#build-list-file", list);
            browser.find("#font-line [aria-label='°']");
            browser.type("#build-offset", "00010000");
            browser.awaitText("#build-result", "at 0x010000");
            browser.type("#font-text", "温2°");
            PageCheck.passes(browser, "fonts-build");
            byte[] image = Files.readAllBytes(browser.download("#build-save", home.resolve("font.bin")));

            browser.click("#build-write");
            browser.answer("plan", "start");
            browser.find("#font-source [value=chip][aria-pressed=true]");
            browser.click("#font-line [aria-label='温']");
            browser.awaitText("#glyph-bytes", "A5 5A");
            assertThat(Arrays.copyOfRange(
                            Files.readAllBytes(home.resolve("sim/gt32l32s0140.bin")), 0x10000, 0x10000 + image.length))
                    .isEqualTo(image);
        }
    }
}
