package spibench.devices.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.devices.Monitor;
import spibench.devices.bench.Judge;
import spibench.devices.bench.StepResult;
import spibench.devices.bench.TestResult;
import spibench.devices.bench.Verdict;

class Ht1621Test {
    private static final Glass PDC = Glass.named("pdc-6x1");

    private final LcdBench lcd = LcdBench.of(LcdModel.named("TM1621"));

    @Test
    void thePdc6x1HoldsWhatAPublicDriverSends() {
        Set<Dot> dots = new HashSet<>(PDC.text("123.456"));
        PDC.icons().forEach(icon -> dots.add(PDC.icon(icon)));
        lcd.chip().show(dots);
        assertThat(lcd.part().ram()).isEqualTo("afad7cf5d770" + "0".repeat(20));
        assertThat(lcd.dark()).isEqualTo(dots).isEqualTo(lcd.chip().readDots());
        lcd.assertCleanAndIdle();
    }

    @ParameterizedTest
    @CsvSource({"1/2,2,0x20", "1/2,3,0x24", "1/2,4,0x28", "1/3,2,0x21", "1/3,3,0x25", "1/3,4,0x29"})
    void theBiasSelectsItsComLines(String fraction, int coms, int code) {
        Bias bias = Bias.parse(fraction, coms);
        lcd.chip().with(bias).show(Set.copyOf(LcdModel.HT1621.dots()));
        assertThat(bias.command().code()).isEqualTo(code);
        assertThat(lcd.part().commandName(code)).contains("BIAS " + fraction + ", " + coms + " COM");
        assertThat(lcd.dark()).hasSize(32 * coms);
    }

    @Test
    void withoutABiasNothingShows() {
        lcd.chip().send(List.of(LcdCommand.SYS_EN, LcdCommand.LCD_ON));
        assertThat(lcd.dark()).isEmpty();
    }

    @Test
    void theTestTakesTheBiasFromTheMap() {
        Glass glass = Glass.parse("driver = 'ht1621'\nbias = '1/2'\ncoms = 2\n[[cell]]\nb = [0, 0]\nc = [0, 1]", "m");
        LcdBenchTest.of(lcd.chip(), glass).only(List.of("all-on")).run(Judge.NOBODY, Monitor.SILENT);
        lcd.chip().write(0, Nibbles.parse("f"));
        assertThat(lcd.dark()).contains(new Dot(0, 1)).doesNotContain(new Dot(0, 2));
    }

    @Test
    void thePitchAloneStartsNoTone() {
        lcd.chip().send(List.of(LcdCommand.SYS_EN, LcdCommand.TONE_2K));
        assertThat(lcd.part().toneHertz()).isZero();
        lcd.chip().send(List.of(LcdCommand.TONE_ON));
        assertThat(lcd.part().toneHertz()).isEqualTo(2000);
    }

    @Test
    void itsRamIsTestedAndItsClockIsHeldToNoBorrowedLimits() {
        TestResult result = LcdBenchTest.of(LcdBench.of(LcdModel.HT1621, "stuck:21", "oscillator:60")
                        .chip())
                .run(Judge.NOBODY, Monitor.SILENT);
        assertThat(result.steps().get(0).detail()).contains("address 21 D0 (SEG21 COM0)");
        assertThat(result.with(Verdict.PASS)).extracting(StepResult::name).contains("time-base", "watchdog");
        assertThat(LcdBench.of(LcdModel.HT1621, "oscillator:0")
                        .chip()
                        .measureTimeBase(TimerRate.DEFAULT)
                        .passed())
                .isFalse();
    }

    @Test
    void theTwoFamiliesAreNotMixedUp() {
        Gn1622 other = LcdBench.of(LcdModel.GN1622).chip();
        assertThatThrownBy(() -> other.send(List.of(LcdCommand.BIAS_1_3_COM_4)))
                .hasMessageContaining("belongs to the HT1621");
        assertThatThrownBy(() -> LcdBenchTest.of(other, PDC)).hasMessageContaining("for the HT1621");
        assertThatThrownBy(() -> lcd.chip().show(Set.of(new Dot(0, 4)))).hasMessageContaining("ends at COM3");
    }
}
