package spibench.devices.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.Waveform;
import spibench.bridge.Wiring;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Verdict;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.lcd.LcdChip;

class ClockMeterTest {
    /** 69 and 125 per cent are the datasheet's 22 and 40 kHz. */
    @Property(generation = net.jqwik.api.GenerationMode.EXHAUSTIVE, seed = "1")
    void aGoodChipPassesAtEitherEndOfItsTolerance(
            @ForAll(supplier = LcdBench.Bridges.class) SimBridge bridge,
            @ForAll boolean slowChip,
            @ForAll boolean slowBridge) {
        LcdBench lcd =
                LcdBench.of(bridge, "holtek", "oscillator:" + (slowChip ? 69 : 125), "step:" + (slowBridge ? 900 : 50));
        String ram = lcd.part().ram();
        for (int hertz = 1; hertz <= 128; hertz *= 2) {
            assertThat(lcd.chip()
                            .measureTimeBase(new TimerRate(hertz))
                            .finding()
                            .verdict())
                    .isEqualTo(Verdict.PASS);
            assertThat(lcd.chip()
                            .measureWatchdog(new TimerRate(hertz))
                            .finding()
                            .verdict())
                    .isEqualTo(Verdict.PASS);
        }
        assertThat(lcd.part().ram()).isEqualTo(ram);
        lcd.assertCleanAndIdle();
    }

    @ParameterizedTest
    @CsvSource({
        "FT232H,oscillator:65,too slow",
        "FT232H,oscillator:140,too fast",
        "CH341A,oscillator:60,too slow",
        "CH341A,oscillator:200,too fast",
        "FT232H,oscillator:0,does not pulse",
        "CH341A,no-irq,does not pulse",
        "CH341A,no-chip,does not pulse"
    })
    void aBadTimeBaseFails(SimBridge bridge, String fault, String words) {
        Finding finding = LcdBench.of(bridge, fault)
                .chip()
                .measureTimeBase(TimerRate.DEFAULT)
                .finding();
        assertThat(finding.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(finding.detail()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"oscillator:60,too slow", "oscillator:300,too fast", "no-watchdog,did not pull"})
    void aBadWatchdogFails(String fault, String words) {
        Finding finding = LcdBench.of(SimBridge.CH341A, fault)
                .chip()
                .measureWatchdog(TimerRate.DEFAULT)
                .finding();
        assertThat(finding.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(finding.detail()).contains(words);
    }

    /** Waits as long as a CH341A's may be, with a pause on USB in the first waveform, and the fastest good chip. */
    @Test
    void longWaitsAndAPauseDoNotFailAGoodChip() {
        Bench bench = new Bench(SimBridge.CH341A, new LcdChip(Faults.of("oscillator:125")));
        LinePort port = bench.open().lines(Gn1622.LINES, Wiring.DEFAULT);
        assertThat(new Gn1622(new SlowPort(port))
                        .measureWatchdog(TimerRate.DEFAULT)
                        .passed())
                .isTrue();
        assertThat(new Gn1622(new SlowPort(port))
                        .measureTimeBase(TimerRate.DEFAULT)
                        .passed())
                .isTrue();
    }

    private static final class SlowPort implements LinePort {
        private final LinePort port;
        private int samples;

        SlowPort(LinePort port) {
            this.port = port;
        }

        @Override
        public boolean isWired(Line line) {
            return port.isWired(line);
        }

        @Override
        public double holdStretch() {
            return port.holdStretch();
        }

        @Override
        public boolean[] play(Waveform waveform) {
            Waveform slower = new Waveform();
            for (Waveform.Step step : waveform.steps()) {
                if (step instanceof Waveform.Drive drive) {
                    slower.drive(drive.line(), drive.high());
                } else if (step instanceof Waveform.Hold hold) {
                    slower.hold(hold.duration().multipliedBy(5).dividedBy(4));
                } else if (step instanceof Waveform.Sample sample) {
                    samples++;
                    slower.hold(Duration.ofMillis(samples == 40 ? 70 : 0)).sample(sample.line());
                }
            }
            return port.play(slower);
        }
    }
}
