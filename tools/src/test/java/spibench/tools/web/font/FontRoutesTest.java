package spibench.tools.web.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.devices.font.FontMap;
import spibench.tools.web.Served;

class FontRoutesTest {
    @TempDir
    Path home;

    @Test
    void aRequestCannotNameAFileAndOldUploadsAreForgotten() throws IOException {
        Path map = Files.writeString(
                home.resolve("map.toml"),
                FontMap.shipped("gt20l16s1y").orElseThrow().toToml());
        try (Served server = new Served(home, "-p", "sim")) {
            server.post("/api/fonts/list?map=" + map, "").isRefusal(409, "stale");
            assertThat(server.post("/api/fonts/list?map=GT20L16S1Y", "").is(200).body())
                    .contains("times-16");
            String first = server.post("/api/fonts/dump", new byte[100])
                    .is(200)
                    .json()
                    .get("id")
                    .getAsString();
            server.post("/api/fonts/list?dump=" + first, "").isRefusal(409, "no-font-map");
            for (int i = 0; i < 3; i++) {
                server.post("/api/fonts/dump", new byte[100]).is(200);
            }
            server.post("/api/fonts/list?dump=" + first, "").isRefusal(409, "stale");
        }
    }

    @Test
    void badUploadsAndRequestsAreRefusedWithTheirCause() throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            assertThat(server.post("/api/fonts/map?name=a.toml", "[[font]]")
                            .is(400)
                            .body())
                    .contains("a.toml, line 1");
            assertThat(server.post("/api/fonts/typeface?name=a.ttf", "\0\1\0\0broken")
                            .is(400)
                            .body())
                    .contains("a.ttf cannot be read");
            assertThat(server.post("/api/fonts/build", "{}").is(400).body()).contains("no font to build from");
            server.post("/api/fonts/text", "{\"text\": \"A😀\"}".getBytes(StandardCharsets.UTF_8))
                    .isRefusal(400, "missing-character");
        }
    }
}
