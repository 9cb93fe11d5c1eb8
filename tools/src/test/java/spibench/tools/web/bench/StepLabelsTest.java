package spibench.tools.web.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import spibench.devices.bench.BenchTest;
import spibench.devices.files.Resources;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.LcdBenchTest;
import spibench.devices.vfd.TestPattern;
import spibench.devices.vfd.Vfd;
import spibench.tools.usecase.bench.StepChoice;

class StepLabelsTest {
    @Test
    void everyStepAndSeriesHasALabel() {
        JsonObject labels = JsonParser.parseString(
                        Resources.text(PageJudge.class, "/spibench/tools/web/page/test/en.json"))
                .getAsJsonObject();
        for (BenchTest test : List.of(
                LcdBenchTest.of(new Gn1622(BenchTest.UNWIRED), Glass.named("dm8ba10")),
                TestPattern.benchTest(new Vfd(BenchTest.UNWIRED)))) {
            assertThat(test.full().steps())
                    .map(step -> "step." + step.name().replaceFirst("-[-0-9]+$", ""))
                    .allMatch(labels::has);
            assertThat(StepChoice.offer(test))
                    .map(series -> "step." + series.name())
                    .allMatch(labels::has);
        }
    }
}
