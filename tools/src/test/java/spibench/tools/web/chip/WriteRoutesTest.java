package spibench.tools.web.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.tools.Cli;
import spibench.tools.web.Served;

/** A write does what its plan showed, or nothing. */
class WriteRoutesTest {
    private static final String PLAN = "/api/chip/plan?chip=w25q80";

    @TempDir
    Path home;

    @Test
    void onlyTheLatestPlanIsWrittenAndOnlyOnce() throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            String first = writing(server.run(PLAN, "first"));
            String second = writing(server.run(PLAN, "second"));
            server.post("/api/chip/write", first).isRefusal(409, "stale");
            assertThat(server.run("/api/chip/write", second).get("problem").isJsonNull())
                    .isTrue();
            server.post("/api/chip/write", second).isRefusal(409, "stale");
        }
        assertThat(contents()).startsWith("second".getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aPlanIsNotWrittenToAChipThatHasChangedSince() throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            String plan = writing(server.run(PLAN, "planned"));
            writeByCommand("w25q80", "another chip");
            assertThat(causeOf(server.run("/api/chip/write", plan))).isEqualTo("plan-changed");
        }
        assertThat(contents()).startsWith("another chip".getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aPlanIsNotWrittenToAnotherChipThatGivesTheSamePlan() throws IOException {
        writeByCommand("w25q80", "unit 1");
        try (Served server = new Served(home, "-p", "sim")) {
            String plan = writing(server.run(PLAN, "update"));
            writeByCommand("w25q80", "unit 2");
            assertThat(causeOf(server.run("/api/chip/write", plan))).isEqualTo("plan-changed");
        }
        assertThat(contents()).startsWith("unit 2".getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aPlanWithNothingToChangeSucceeds() throws IOException {
        writeByCommand("w25q80", "same");
        try (Served server = new Served(home, "-p", "sim")) {
            assertThat(server.run("/api/chip/write", writing(server.run(PLAN, "same")))
                            .get("problem")
                            .isJsonNull())
                    .isTrue();
        }
    }

    @Test
    void aRecoveryFileNamesItsChipAndIsDeletedOnceItsBytesAreBack() throws IOException {
        writeByCommand("gt31l24m3w40", "A and its neighbours");
        Path recovery;
        try (Served server = new Served(home, "-p", "sim:fault=hang")) {
            recovery =
                    Path.of(server.run("/api/chip/write", writing(server.run("/api/chip/plan?chip=gt31l24m3w40", "z")))
                            .getAsJsonObject("result")
                            .get("recovery_files")
                            .getAsString());
        }
        String saved = Files.readString(recovery);
        try (Served server = new Served(home, "-p", "sim")) {
            server.post("/api/chip/plan?offset=4096", saved).isRefusal(400, "bad-input");
            server.post("/api/chip/plan?format=raw", saved).isRefusal(400, "bad-input");
            server.run("/api/chip/write", writing(server.run("/api/chip/plan?chip=w25q32", saved)));
        }
        assertThat(recovery).doesNotExist();
        byte[] chip = Files.readAllBytes(home.resolve("sim/gt31l24m3w40.bin"));
        assertThat(new String(chip, 0x180001, 19, StandardCharsets.US_ASCII)).isEqualTo(" and its neighbours");
    }

    @Test
    void aWriteThatErasedNoNeighboursIsStillAnnouncedUntilOneFinishes() throws IOException {
        try (Served server = new Served(home, "-p", "sim:fault=hang")) {
            assertThat(causeOf(server.run("/api/chip/write", writing(server.run(PLAN + "&name=a.bin", "A")))))
                    .isEqualTo("stays-busy");
        }
        try (Served server = new Served(home, "-p", "sim")) {
            JsonObject left = server.get("/api/chip/unfinished").json();
            assertThat(left.getAsJsonArray("unfinished")).isEmpty();
            assertThat(left.get("last_write").toString()).contains("a.bin", "W25Q80");
            server.run("/api/chip/write", writing(server.run(PLAN, "B")));
            assertThat(server.get("/api/chip/unfinished")
                            .json()
                            .get("last_write")
                            .isJsonNull())
                    .isTrue();
        }
    }

    @Test
    void aLaterReleasesNoteIsAnnouncedUnreadAndKeptUntilItIsDismissed() throws IOException {
        String later =
                "{\"version\": 2, \"file\": \"a.bin\", \"chip\": \"W25Q80\", \"time\": \"2025-01-31T08:00:00Z\"}";
        Path note =
                Files.writeString(Files.createDirectories(home.resolve("sim")).resolve("web-write.json"), later);
        try (Served server = new Served(home, "-p", "sim")) {
            assertThat(server.get("/api/chip/unfinished")
                            .json()
                            .get("last_write")
                            .toString())
                    .contains("\"version\":2")
                    .doesNotContain("a.bin");
            assertThat(causeOf(server.run("/api/chip/write", writing(server.run(PLAN, "A")))))
                    .isEqualTo("bad-input");
            assertThat(note).hasContent(later);
            assertThat(contents()).startsWith(0xFF);

            server.post("/api/chip/unfinished/discard", "").is(200);
            server.run("/api/chip/write", writing(server.run(PLAN, "A")));
        }
        assertThat(contents()).startsWith('A');
    }

    @Test
    void aSkippedHeaderIsNeitherShownNorWrittenNorVerified() throws IOException {
        String place = "?chip=w25q80&skip=4&offset=2";
        try (Served server = new Served(home, "-p", "sim")) {
            String runs = server.post("/api/chip/open" + place, "HEADab")
                    .is(200)
                    .json()
                    .get("runs")
                    .getAsString();
            assertThat(Base64.getDecoder().decode(runs)).containsExactly(0, 0, 0, 2, 0, 0, 0, 2, 'a', 'b');
            server.run("/api/chip/write", writing(server.run("/api/chip/plan" + place, "HEADab")));
            assertThat(server.run("/api/chip/verify" + place, "headab")
                            .get("problem")
                            .isJsonNull())
                    .isTrue();
            for (String skip : List.of("6", "7", "-1")) {
                server.post("/api/chip/open?chip=w25q80&skip=" + skip, "HEADab").isRefusal(400, "bad-input");
            }
        }
        assertThat(contents()).startsWith(0xFF, 0xFF, 'a', 'b', 0xFF);
    }

    @Test
    void badRangesAndRunsAreRefused() throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            for (String range : List.of(
                    "start=0", "length=1", "start=0&length=0", "start=0x7FFFFFFF&length=2", "start=-1&length=1")) {
                server.post("/api/chip/plan-erase?" + range, "").isRefusal(400, "bad-input");
            }
            // Empty, cut short, overlapping, and past the largest chip.
            for (String runs :
                    List.of("", "000000000000000241", "000000000000000141000000000000000142", "7FFFFFFF0000000141")) {
                server.post("/api/chip/save", HexFormat.of().parseHex(runs)).isRefusal(400, "bad-input");
            }
            assertThat(causeOf(server.run("/api/chip/read?chip=w25q80&start=1M&length=1", "")))
                    .isEqualTo("bad-input");
        }
    }

    @Test
    void anOffsetIsNeverPassedOver() throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            for (String query : List.of("&ofset=4096", "&offset=4096%", "&offset=0&offset=4096")) {
                server.post(PLAN + query, "A").isRefusal(400, "bad-input");
            }
            server.get("/api/station/units.csv?lot=100%").isRefusal(400, "bad-input");
        }
    }

    @Test
    void aProtectedChipIsWrittenOnlyIfThePlanLiftsTheProtection() throws IOException {
        new Cli(home).run("-p", "sim", "-c", "w25q80", "flash", "protect").exits(0);
        try (Served server = new Served(home, "-p", "sim")) {
            JsonObject blocked = server.run(PLAN, "A");
            assertThat(blocked.getAsJsonObject("result").get("needs_unprotect").getAsBoolean())
                    .isTrue();
            assertThat(causeOf(server.run("/api/chip/write", writing(blocked)))).isEqualTo("protected");
            assertThat(contents()).startsWith(0xFF);
            server.run("/api/chip/write", writing(server.run(PLAN + "&option=unprotect", "A")));
            assertThat(contents()).startsWith('A');
        }
    }

    @Test
    void anUploadedHexFileGoesToItsAddressesAndABadOneIsNamedWithItsLine() throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            assertThat(server.run(PLAN + "&name=app.hex", ":0100020041BD\n:00000001FF\n")
                            .get("problem")
                            .toString())
                    .contains("app.hex, line 1");
            server.run(
                    "/api/chip/write",
                    writing(server.run(PLAN + "&name=app.hex&offset=-1", ":0100020041BC\n:00000001FF\n")));
        }
        assertThat(contents()).startsWith(0xFF, 'A', 0xFF);
    }

    private void writeByCommand(String chip, String text) throws IOException {
        Path file = Files.writeString(home.resolve("other.bin"), text);
        new Cli(home).run("-p", "sim", "-c", chip, "flash", "write", file).exits(0);
    }

    private static String writing(JsonObject plan) {
        return "{\"plan\": " + plan.get("id") + "}";
    }

    private static String causeOf(JsonObject job) {
        return job.getAsJsonObject("problem").get("code").getAsString();
    }

    private byte[] contents() throws IOException {
        return Files.readAllBytes(home.resolve("sim/w25q80.bin"));
    }
}
