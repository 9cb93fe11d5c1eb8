package spibench.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.Line;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Waveform;
import spibench.core.FailureCode;
import spibench.testkit.Bytes;

class SimulatorTest {
    private static final SpiBatch READ = new SpiBatch().transfer(Bytes.hex("03 000100"), 2);

    @ParameterizedTest
    @EnumSource
    void aChipKeepsItsContentsFromOneOpeningToTheNext(SimBridge kind) {
        Simulator.Memory chip = Simulator.w25q32(kind);
        chip.load(0x100, Bytes.hex("12"));
        try (Bridge bridge = chip.open()) {
            bridge.spi()
                    .run(new SpiBatch()
                            .write(Bytes.hex("06"))
                            .write(Bytes.hex("02 000101 34"))
                            .pause(Duration.ofMillis(3)));
        }
        try (Bridge bridge = chip.open()) {
            assertThat(bridge.spi().run(READ)).isEqualTo(Bytes.hex("1234"));
        }
        assertThat(chip.contents()[0x101]).isEqualTo((byte) 0x34);
        assertThat(chip.violations()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aClosedBridgeSaysSo(SimBridge kind) {
        Bridge bridge = Simulator.w25q32(kind).open();
        SpiBus bus = bridge.spi();
        bridge.close();
        bridge.close();
        assertThatThrownBy(() -> bus.run(READ)).hasMessageContaining("has been closed");
        assertThat(catchThrowableOfType(BridgeException.class, bridge::spi).failureCode())
                .isEqualTo(FailureCode.BRIDGE_CLOSED);
    }

    @Test
    void aBrokenRuleIsReported() {
        Simulator.Lcd lcd = Simulator.lcd(SimBridge.FT232H);
        Line select = new Line("cs", Line.Role.SELECT);
        Line clock = new Line("wr", Line.Role.CLOCK);
        try (Bridge bridge = lcd.open()) {
            bridge.lines(List.of(select, clock))
                    .play(new Waveform()
                            .low(select)
                            .low(clock)
                            .hold(Duration.ofNanos(50))
                            .high(clock));
        }
        assertThat(lcd.violations()).isNotEmpty();
        assertThat(lcd.isDark(0, 0)).isFalse();
    }

    @Test
    void unknownFaultsAndChipsAreRefused() {
        assertThatThrownBy(() -> Simulator.vfd(SimBridge.FT232H, "locked")).hasMessageContaining("no fault 'locked'");
        assertThatThrownBy(() -> Simulator.fontRom(SimBridge.FT232H, "GT1")).hasMessageContaining("no font ROM 'GT1'");
    }
}
