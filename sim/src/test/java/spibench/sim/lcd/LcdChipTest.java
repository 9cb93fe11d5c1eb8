package spibench.sim.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Line;
import spibench.bridge.Waveform;
import spibench.bridge.Wiring;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.Violation;

/** Waveforms that break one rule each, to show that the chip's checks can fail. */
class LcdChipTest {
    private static final Line CS = new Line("cs", Line.Role.SELECT);
    private static final Line WR = new Line("wr", Line.Role.CLOCK);
    private static final Line DATA = new Line("data", Line.Role.DATA);
    private static final Line RD = new Line("rd", Line.Role.CONTROL);
    private static final Duration SAFE = Duration.ofNanos(8000);

    private final LcdChip chip = new LcdChip(Faults.of("holtek"));
    private final Bench bench = new Bench(SimBridge.FT232H, chip);
    private final Waveform waveform = new Waveform().low(CS).hold(SAFE);

    @Test
    void aSoundWriteDarkensItsSegmentOnceTheDisplayIsOn() {
        send("101 000101 1000", SAFE).high(CS).hold(SAFE).low(CS).hold(SAFE);
        send("100 00000001 0 00000011 0", SAFE);
        assertThat(chip.isDark(2, 4)).isFalse();
        assertThat(broken()).isEmpty();
        assertThat(chip.isDark(2, 4)).isTrue();
        assertThat(chip.isDark(2, 7)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "0x01,SYS EN,SYS EN",
        "0x09,,TONE ON",
        "0x1B,RC 32K,RC 256K",
        "0x2B,,'BIAS 1/3, 4 COM'",
        "0x2C,,",
        "0xB3,F8,F8"
    })
    void eachChipHasItsOwnCommandTable(int code, @Nullable String on1622, @Nullable String on1621) {
        assertThat(chip.commandName(code)).isEqualTo(Optional.ofNullable(on1622));
        assertThat(new LcdChip(LcdType.HT1621, false, Faults.NONE).commandName(code))
                .isEqualTo(Optional.ofNullable(on1621));
    }

    @ParameterizedTest
    @CsvSource({
        "100 00000001 0,3000,tCLK (WR# pulse)",
        "100 00000001 0,130000,WR# pulse over 125 us",
        "100 00010000 0,8000,not a user command",
        "111 000000,8000,unknown mode ID",
        "101 000000 10,8000,incomplete frame",
        "101 111111 0000 0000,8000,address past the RAM",
        "110 000000 0000,8000,WR# pulse in a read"
    })
    void aBadFrameIsReported(String bits, long phaseNanos, String rule) {
        send(bits, Duration.ofNanos(phaseNanos));
        assertThat(broken()).containsExactly(rule);
    }

    @Test
    void dataThatMovesWithTheClockHasNoSetUp() {
        waveform.low(WR).hold(SAFE).high(WR).low(DATA).hold(SAFE);
        assertThat(broken()).contains("tsu (data set-up)");
    }

    @Test
    void aReadWithDataDrivenIsContention() {
        send("110 000000", SAFE).low(RD).hold(SAFE).high(RD).hold(SAFE);
        assertThat(broken()).containsExactly("bus contention");
    }

    @Test
    void takingDataBackBeforeWrFallsIsContention() {
        send("101 000000", SAFE).release(DATA).hold(SAFE);
        for (int bit = 0; bit < 4; bit++) {
            waveform.low(RD).hold(SAFE).high(RD).hold(SAFE);
        }
        send("1111", SAFE);
        assertThat(broken()).containsExactly("bus contention");
    }

    @Test
    void aFaultOutOfRangeIsRefused() {
        assertThatThrownBy(() -> new LcdChip(Faults.of("stuck:64"))).hasMessageContaining("0 to 63");
    }

    private Waveform send(String bits, Duration phase) {
        bits.replace(" ", "")
                .chars()
                .forEach(bit -> waveform.low(WR)
                        .drive(DATA, bit == '1')
                        .hold(phase)
                        .high(WR)
                        .hold(phase));
        return waveform;
    }

    private List<String> broken() {
        bench.open().lines(List.of(CS, WR, DATA, RD), Wiring.DEFAULT).play(waveform.high(CS));
        return bench.violations().stream().map(Violation::rule).toList();
    }
}
