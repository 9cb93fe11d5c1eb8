package spibench.tools.web.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.tools.web.Served;

/** One job at a time, and no request acts on what its sender has not seen. */
class JobsTest {
    @TempDir
    Path home;

    @Test
    void aSecondJobIsToldThatTheBridgeIsBusy() throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            String test = server.post("/api/vfd/test", "")
                    .is(202)
                    .json()
                    .getAsJsonObject("job")
                    .get("id")
                    .getAsString();
            for (String route : List.of(
                    "chip/probe", "chip/read", "chip/plan", "fonts/list", "lcd/read", "vfd/show", "station/start")) {
                server.post("/api/" + route, "").isRefusal(409, "bridge-busy");
            }
            server.post("/api/job/cancel", "{\"job\": \"another\"}").isRefusal(409, "stale");
            server.post("/api/job/cancel", "{\"job\": \"" + test + "\"}").is(200);
            server.job(job -> !job.get("running").getAsBoolean());
            server.post("/api/lcd/read", "").is(200);
        }
    }

    @Test
    void aQuestionTakesOneAnswer() throws IOException {
        try (Served server = new Served(home, "-p", "sim")) {
            server.post("/api/vfd/test", "").is(202);
            JsonObject sheet =
                    server.job(job -> job.get("result").isJsonObject()).getAsJsonObject("result");
            String answer =
                    "{\"question\": " + sheet.getAsJsonObject("question").get("id") + ", \"verdict\": ";
            server.post("/api/job/answer", answer + "\"skipped\"}").isRefusal(400, "bad-input");
            server.post("/api/job/answer", answer + "\"pass\"}").is(200);
            server.post("/api/job/answer", answer + "\"pass\"}").isRefusal(409, "stale");
        }
    }

    @Test
    void aLotInAnotherEncodingIsRefused() throws IOException {
        byte[] body = "{\"lot\": \"批次\"}".getBytes(Charset.forName("GBK"));
        try (Served server = new Served(home, "-p", "sim")) {
            server.post("/api/station/shift", body).isRefusal(400, "bad-input");
        }
    }

    @Test
    void withSeveralBridgesARequestMustChoose() throws IOException {
        try (Served server = new Served(home, "-p", "sim:bridge=ft232h", "-p", "sim:bridge=ch341a")) {
            server.post("/api/chip/probe", "").isRefusal(409, "bridge-ambiguous");
            assertThat(server.post("/api/chip/probe?bridge=sim:bridge=ch341a", "")
                            .is(200)
                            .body())
                    .contains("ch341a at sim");
        }
    }
}
