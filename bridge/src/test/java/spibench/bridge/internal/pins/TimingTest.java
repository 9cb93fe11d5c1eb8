package spibench.bridge.internal.pins;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
    @ParameterizedTest
    @CsvSource({"1000, 10, HOLDS", "800, 10, TOO_SHORT", "2000, 10, TOO_LONG", "900, 200, UNSURE", "1100, 200, UNSURE"})
    void givesAVerdictOnlyWhereTheRunsAgreeOnIt(double measured, double spread, Timing.Verdict verdict) {
        assertThat(new Timing(Timing.Kind.WAIT, measured, spread, 1000, 1500).verdict())
                .isEqualTo(verdict);
    }
}
