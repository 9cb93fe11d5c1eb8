package spibench.tools.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedBrowser.class)
class FrameViewTest {
    @TempDir
    Path home;

    @Test
    void thePageSaysThatItHasLostTheServerAndRecoversByItself(Browser browser) {
        int port;
        try (Served server = new Served(home, "-p", "sim")) {
            port = server.port();
            browser.open(server, "station");
            assertThat(browser.address()).doesNotContain(server.token());
            browser.click("#lot");
        }
        browser.awaitText("#lost", "Server lost");
        assertThat(browser.count("main[inert]")).isOne();
        try (Served again = new Served(home, "-p", "sim", "--port", port)) {
            browser.awaitGone("#lost");
            assertThat(browser.evaluate("return document.activeElement.id")).isEqualTo("lot");
            browser.click("#station-start");
            again.job(job -> job.get("kind").getAsString().equals("station"));
        }
    }

    @Test
    void withoutTheTokenThePageAsksForItsAddressInEitherLanguage(Browser browser) {
        try (Served server = new Served(home, "-p", "sim")) {
            browser.visit(server.url().replace(server.token(), "wrong"));
            browser.awaitText("#lost", "Token missing or wrong");
            browser.click("#language");
            browser.reload();
            browser.awaitText("#lost", "令牌缺失或无效");
            browser.visit(server.url());
            browser.awaitText("#station-start", "开始");
        }
    }
}
