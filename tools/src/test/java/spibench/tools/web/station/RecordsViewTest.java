package spibench.tools.web.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import spibench.tools.Cli;
import spibench.tools.web.Browser;
import spibench.tools.web.PageCheck;
import spibench.tools.web.Served;
import spibench.tools.web.SharedBrowser;

@ExtendWith(SharedBrowser.class)
class RecordsViewTest {
    @TempDir
    Path home;

    @Test
    void recordsAreFilteredChartedAndSaved(Browser browser) throws IOException, SQLException {
        Path database = home.resolve("line.db");
        Files.writeString(home.resolve("image.bin"), "image");
        Path recipe = Files.writeString(
                home.resolve("recipe.toml"),
                "chip = \"w25q80\"\nimage = \"image.bin\"\n[serial]\naddress = 8\nformat = \"SN%04d\"\n");
        Cli cli = new Cli(home);
        cli.run("station", "run", recipe, "-p", "sim:sockets=2", "--db", database, "--count", "6", "--lot", "GOOD")
                .exits(0);
        cli.run("station", "run", recipe, "-p", "sim:fault=stuck:9", "--db", database, "--once", "--lot", "<i>bad")
                .exits(1);
        try (Connection link = DriverManager.getConnection("jdbc:sqlite:" + database);
                Statement statement = link.createStatement()) {
            statement.executeUpdate(
                    "UPDATE attempts SET started = 1700000000000 + CASE result WHEN 'pass' THEN 0 ELSE 3 * 3600000 END");
        }

        try (Served server = new Served(home, "-p", "sim", "--db", database)) {
            browser.open(server, "records");
            browser.awaitText("#records-share", "85.7%");
            browser.awaitText("#records-causes", "Verify failed");
            browser.awaitText("#records-sockets", "sim-2");
            assertThat(browser.evaluate("""
                    const [first, last] = document.querySelectorAll('#records-yield button');
                    return Math.round((last.offsetLeft - first.offsetLeft) / first.offsetWidth)""")).as("hours between the two points").isEqualTo(3L);
            PageCheck.passes(browser, "records");
            Path reported = home.resolve("reported.csv");
            cli.run("station", "report", "--db", database, "--csv", reported).exits(0);
            assertThat(browser.download("#records-csv", home.resolve("units.csv")))
                    .hasSameBinaryContentAs(reported);

            browser.type("#records-lot", "<i>bad", Keys.ENTER);
            browser.awaitText("#records-count", "attempts: 1,");
            browser.awaitText("#records-units", "<i>bad");
            browser.type("#records-lot", Keys.TAB);
            browser.type("#records-serial", "SN0002", Keys.ENTER);
            browser.awaitText("#records-share", "100.0%");
            browser.reload();
            assertThat(browser.awaitText("#records-units", "SN0002")).doesNotContain("SN0001");
            browser.evaluate("document.getElementById('records-to').value = '2020-01-31'");
            browser.click("#records-show");
            browser.awaitText("#records-count", "No record matches");
            server.get("/api/records?since=yesterday").isRefusal(400, "bad-input");
        }
    }
}
