package spibench.devices.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.devices.Monitor;
import spibench.devices.bench.Judge;
import spibench.devices.bench.Verdict;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.Signal;
import spibench.sim.board.Violation;
import spibench.sim.board.Wires;
import spibench.sim.lcd.LcdChip;

class Gn1622Test {
    private static final Nibbles JUMBLE = Nibbles.of(64, address -> address * address / 5 + address);

    @Property(tries = 60, seed = "1622")
    void randomFramesReadBack(
            @ForAll(supplier = LcdBench.Bridges.class) SimBridge bridge,
            @ForAll boolean fiveVolts,
            @ForAll @IntRange(min = 50, max = 900) int step,
            @ForAll long seed) {
        LcdBench lcd = LcdBench.of(
                bridge,
                Wiring.DEFAULT,
                LcdModel.GN1622,
                fiveVolts ? LcdTiming.FIVE_VOLTS : LcdTiming.THREE_VOLTS,
                "holtek",
                "step:" + step);
        Random random = new Random(seed);
        int address = random.nextInt(64);
        Nibbles values = Nibbles.of(1 + random.nextInt(64 - address), index -> random.nextInt());
        Nibbles masks = Nibbles.of(values.size(), index -> random.nextInt());
        StringBuilder expected = new StringBuilder(lcd.part().ram());

        lcd.chip().write(address, values);
        assertThat(lcd.chip().read(address, values.size())).isEqualTo(values);
        lcd.chip().modify(address, Gn1622.Change.XOR, masks);

        expected.replace(
                address,
                address + values.size(),
                Nibbles.of(values.size(), i -> values.get(i) ^ masks.get(i)).hex());
        assertThat(lcd.part().ram()).isEqualTo(expected.toString());
        lcd.assertCleanAndIdle();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FT232H|cs=AD0",
                "FT232H|wr=AD0",
                "FT232H|data=AD0",
                "FT232H|rd=AD0",
                "FT232H|irq=AD0",
                "FT232H|cs=AD3,wr=AD1",
                "FT232H|cs=AC0,data=AC7,irq=AC2",
                "FT232H|wr=AC1,rd=AC3",
                "CH341A|cs=D2,wr=D4,data=D0,rd=D3,irq=D6"
            })
    void movedLinesKeepTheirTiming(SimBridge bridge, String pins) {
        for (String step : List.of("step:50", "step:500")) {
            LcdBench lcd = LcdBench.wired(bridge, pins, "holtek", step);
            lcd.chip().show(0, JUMBLE);
            assertThat(lcd.chip().modify(0, Gn1622.Change.SET, JUMBLE).before()).isEqualTo(JUMBLE);
            assertThat(lcd.chip().measureTimeBase(new TimerRate(128)).passed()).isTrue();
            lcd.assertCleanAndIdle();
        }
    }

    @ParameterizedTest
    @CsvSource({"3340,false", "1670,true"})
    void aFullFrameOnTheFt232hIsNearItsMinimum(long phaseNanos, boolean fiveVolts) {
        LcdBench lcd = LcdBench.of(
                SimBridge.FT232H,
                Wiring.DEFAULT,
                LcdModel.GN1622,
                fiveVolts ? LcdTiming.FIVE_VOLTS : LcdTiming.THREE_VOLTS);
        lcd.chip().write(0, JUMBLE);
        Wires wires = lcd.bench().board().wires();
        double selectedNanos = (wires.sinceFall(Signal.SELECT) - wires.sinceRise(Signal.SELECT)) / 1e3;
        assertThat(selectedNanos / (2 * phaseNanos * (9 + 256))).isBetween(1.0, 1.3);
    }

    @ParameterizedTest
    @EnumSource(names = {"FT232H", "CH341A"})
    void aFrameIsOneTransferOut(SimBridge bridge) {
        LcdBench lcd = LcdBench.of(bridge);
        long before = lcd.bench().usb().transfers();
        lcd.chip().show(0, JUMBLE);
        assertThat(lcd.bench().usb().transfers() - before)
                .as("one out and one in")
                .isEqualTo(2);
    }

    @Test
    void fiveVoltTimingIsTooFastForAChipOnThreeVolts() {
        Bench bench = new Bench(SimBridge.FT232H, new LcdChip(Faults.NONE));
        new Gn1622(bench.open().lines(Gn1622.LINES, Wiring.DEFAULT), LcdModel.GN1622, LcdTiming.FIVE_VOLTS).read(0, 8);
        assertThat(bench.violations()).extracting(Violation::rule).contains("tCLK (WR# pulse)", "tCLK (RD# pulse)");
    }

    @ParameterizedTest
    @EnumSource(names = {"FT232H", "CH341A"})
    void theSlowestClockStaysWithinHolteksLongestPulse(SimBridge bridge) {
        LcdBench lcd = LcdBench.of(
                bridge,
                Wiring.DEFAULT,
                LcdModel.GN1622,
                LcdTiming.THREE_VOLTS.atMost(Frequency.kilohertz(20)),
                "holtek");
        lcd.chip().modify(0, Gn1622.Change.CLEAR, JUMBLE);
        lcd.assertCleanAndIdle();
    }

    @ParameterizedTest
    @CsvSource({"FT232H, wr=AD5, 5", "FT232H, wr=AD0, 48", "FT232H, cs=AD0, 48", "CH341A, wr=D3, 7"})
    void theSlowestClockAllowedKeepsHolteksLongestPulse(SimBridge bridge, String pins, int slowest) {
        IntFunction<LcdBench> at = kilohertz -> LcdBench.of(
                bridge,
                Wiring.parse(pins),
                LcdModel.GN1622,
                LcdTiming.THREE_VOLTS.atMost(Frequency.kilohertz(kilohertz)),
                "holtek",
                "step:500");
        LcdBench lcd = at.apply(slowest);
        lcd.chip().modify(0, Gn1622.Change.XOR, Nibbles.parse("5a3"));
        lcd.assertCleanAndIdle();
        assertThatThrownBy(() -> at.apply(slowest - 1)).hasMessageContainingAll("125 us", slowest + " kHz");
    }

    @ParameterizedTest
    @CsvSource({"no-chip,NO_CHIP", "no-rd,NO_CHIP", "shorted,SHORTED"})
    void aDeadDataLineIsNotTakenForContents(String fault, LcdException.Reason reason) {
        LcdBench lcd = LcdBench.of(SimBridge.CH341A, fault);
        String before = lcd.part().ram().substring(0, 63);
        assertThat(catchThrowableOfType(LcdException.class, () -> lcd.chip().read(3, 1))
                        .reason())
                .isEqualTo(reason);
        assertThatThrownBy(() -> lcd.chip().modify(0, Gn1622.Change.XOR, JUMBLE))
                .isInstanceOf(LcdException.class);
        assertThat(lcd.part().ram()).startsWith(before);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 15})
    void aLevelRamIsReadAndKept(int level) {
        LcdBench lcd = LcdBench.of(SimBridge.FT232H);
        Nibbles all = Nibbles.of(64, address -> level);
        lcd.chip().write(0, all);
        assertThat(lcd.chip().read(0, 64)).isEqualTo(all);
        assertThat(lcd.part().ram()).isEqualTo(all.hex());
    }

    @Test
    void whatNeedsAnOptionalLineSaysSo() {
        LcdBench lcd = LcdBench.wired(SimBridge.FT232H, "rd=none,irq=none");
        lcd.chip().show(Set.of(new Dot(2, 4)));
        assertThat(lcd.dark()).containsExactly(new Dot(2, 4));
        assertThatThrownBy(() -> lcd.chip().read(0, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("RD#");
        assertThatThrownBy(() -> lcd.chip().measureWatchdog(TimerRate.DEFAULT)).hasMessageContaining("IRQ#");
    }

    @Test
    void theSmallPackageHasNoBuzzerAndEndsAtAddress47() {
        LcdBench lcd = LcdBench.of(SimBridge.FT232H, Wiring.DEFAULT, LcdModel.GN1622A, LcdTiming.THREE_VOLTS);
        assertThat(LcdBenchTest.of(lcd.chip()).run(Judge.NOBODY, Monitor.SILENT).with(Verdict.PASS))
                .hasSize(4);
        assertThatThrownBy(() -> lcd.chip().write(47, Nibbles.parse("11"))).hasMessageContaining("last address is 47");
        assertThatThrownBy(() -> lcd.chip().show(Set.of(new Dot(24, 0)))).hasMessageContaining("SEG23");
        assertThatThrownBy(() -> lcd.chip().send(List.of(LcdCommand.TONE_2K))).hasMessageContaining("buzzer");
        lcd.assertCleanAndIdle();
    }

    @Test
    void testModeIsSentOnlyByForce() {
        LcdBench lcd = LcdBench.of(SimBridge.FT232H);
        assertThatThrownBy(() -> lcd.chip().send(List.of(LcdCommand.TEST))).isInstanceOf(InputException.class);
        assertThat(lcd.bench().violations()).isEmpty();
        lcd.chip().force(List.of(LcdCommand.TEST));
        assertThat(lcd.bench().violations()).extracting(Violation::first).containsExactly("code E0h");
    }
}
