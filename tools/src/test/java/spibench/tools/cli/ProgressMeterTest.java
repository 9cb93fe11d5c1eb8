package spibench.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import spibench.core.Numbers;
import spibench.devices.Monitor;

class ProgressMeterTest {
    private static String show(boolean terminal) {
        StringWriter text = new StringWriter();
        AtomicLong nanos = new AtomicLong();
        ProgressMeter meter = new ProgressMeter(new PrintWriter(text), terminal, nanos::get);
        for (int second = 0; second <= 2; second++) {
            nanos.set(Duration.ofSeconds(second).toNanos());
            meter.update(Monitor.Phase.READ, (long) second * Numbers.MIB, 4 * Numbers.MIB);
        }
        return text.toString();
    }

    @Test
    void aTerminalGetsABarWithRateAndTimeLeft() {
        assertThat(show(true))
                .endsWith("\rread [############------------] 50% of 4 MiB, 1024 KiB/s, 2 s left")
                .doesNotContain("\n");
    }

    @Test
    void aLogGetsFewPlainLines() {
        assertThat(show(false).lines()).containsExactly("read: 50% of 4 MiB, 1024 KiB/s, 2 s left");
    }
}
