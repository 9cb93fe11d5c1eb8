package spibench.tools.web.vfd;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.tools.web.Served;

class VfdRoutesTest {
    @TempDir
    Path home;

    @Test
    void eachBridgeHasItsOwnPicture() throws IOException {
        try (Served server = new Served(home, "-p", "sim:bridge=ft232h", "-p", "sim:bridge=ch341a")) {
            server.post("/api/vfd/show?bridge=sim:bridge%3Dft232h", "{\"text\": \"one\"}")
                    .is(200);
            assertThat(shown(server, "ch341a").get("picture").isJsonNull()).isTrue();
            server.post("/api/vfd/show?bridge=sim:bridge%3Dch341a", "{\"text\": \"two\"}")
                    .is(200);
            assertThat(shown(server, "ft232h").get("text").getAsString()).isEqualTo("one");
            assertThat(shown(server, "ch341a").get("text").getAsString()).isEqualTo("two");
        }
    }

    private static JsonObject shown(Served server, String bridge) throws IOException {
        return server.get("/api/vfd?bridge=sim:bridge%3D" + bridge)
                .is(200)
                .json()
                .getAsJsonObject("shown");
    }
}
