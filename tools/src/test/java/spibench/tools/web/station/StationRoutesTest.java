package spibench.tools.web.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.tools.web.Await;
import spibench.tools.web.Served;

/** One chip stays in the socket, and each run meets it again. */
class StationRoutesTest {
    private static final String NEXT = "/api/station/next-serial";

    @TempDir
    Path home;

    @Test
    void theNextSerialComesFromTheRecords() throws IOException {
        try (Served server = served("old", "end = 2")) {
            assertThat(server.get(NEXT).json().get("serial").getAsString()).isEqualTo("SN0001");
            assertThat(home.resolve("line.db")).doesNotExist();
            runOnce(server, "make");
            assertThat(server.get(NEXT).json().get("serial").getAsString()).isEqualTo("SN0002");
        }
        try (Served server = served("old", "end = 1")) {
            server.get(NEXT).isRefusal(409, "serials-exhausted");
        }
    }

    @Test
    void verifyOnlyChangesNothingAndOnlyReworkUpdatesAFinishedUnit() throws IOException {
        try (Served server = served("old", "")) {
            assertThat(runOnce(server, "make")).isEqualTo("new pass");
            assertThat(runOnce(server, "verify-only")).isEqualTo("inspection pass");
        }
        try (Served server = served("new", "returns = \"refuse\"")) {
            assertThat(runOnce(server, "verify-only")).isEqualTo("inspection fail");
            assertThat(runOnce(server, "make")).endsWith("fail");
            assertThat(chip()).content(StandardCharsets.ISO_8859_1).startsWith("oldÿSN0001");
            assertThat(runOnce(server, "rework")).endsWith("pass");
            assertThat(chip()).content(StandardCharsets.ISO_8859_1).startsWith("newÿSN0001");
            server.post("/api/station/start", "{\"mode\": \"repair\"}").isRefusal(400, "bad-input");
        }
    }

    /** Runs the line until the chip has a new record, and gives that record's kind and result. */
    private static String runOnce(Served server, String mode) throws IOException {
        int before = units(server).size();
        server.post("/api/station/start", "{\"mode\": \"" + mode + "\"}").is(202);
        JsonObject unit = Await.until("a record", () -> units(server), units -> units.size() > before)
                .get(0)
                .getAsJsonObject();
        server.post("/api/station/stop", "").is(200);
        server.job(job -> !job.get("running").getAsBoolean());
        return unit.get("kind").getAsString() + " " + unit.get("result").getAsString();
    }

    private static JsonArray units(Served server) throws IOException {
        return server.get("/api/records/units").json().getAsJsonArray("units");
    }

    private Path chip() {
        return home.resolve("chip.bin");
    }

    private Served served(String image, String serialRule) throws IOException {
        Files.writeString(home.resolve("image.bin"), image);
        Path recipe = Files.writeString(home.resolve("recipe.toml"), """
                chip = "gt32l32s0140"
                image = "image.bin"
                settle_ms = 0
                [serial]
                address = 4
                format = "SN%04d"
                """ + serialRule);
        return new Served(home, "-p", "sim:image=" + chip(), "--recipe", recipe, "--db", home.resolve("line.db"));
    }
}
