package spibench.devices.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Waveform;

/** Wire bits worked out from the figures of Holtek's datasheet. */
class FramesTest {
    private final Frames frames = new Frames(LcdTiming.THREE_VOLTS);

    @Test
    void oneCommand() {
        assertWire(frames.commands(LcdCommand.SYS_EN), "100 00000001 0");
    }

    @Test
    void successiveCommandsShareTheId() {
        assertWire(frames.commands(LcdCommand.SYS_EN, LcdCommand.LCD_ON), "100 00000001 0 00000011 0");
    }

    @Test
    void addressGoesMsbFirstAndDataLsbFirst() {
        assertWire(frames.write(5, Nibbles.parse("1")), "101 000101 1000");
    }

    @Test
    void successiveWrite() {
        assertWire(frames.write(62, Nibbles.parse("38")), "101 111110 1100 0001");
    }

    @Test
    void readHasNoDummyClock() {
        assertWire(frames.read(5, 1), "110 000101 rrrr");
        assertThat(Frames.nibbles(new boolean[] {true, false, false, false}).hex())
                .isEqualTo("1");
    }

    @Test
    void readModifyWriteAlternates() {
        assertWire(frames.exchange(62, Nibbles.parse("38")), "101 111110 rrrr 1100 rrrr 0001");
    }

    @ParameterizedTest
    @CsvSource({
        "SYS_DIS,00000000",
        "LCD_OFF,00000010",
        "TIMER_DIS,00000100",
        "WDT_DIS,00000101",
        "TIMER_EN,00000110",
        "WDT_EN,00000111",
        "TONE_OFF,00001000",
        "CLR_TIMER,00001101",
        "CLR_WDT,00001111",
        "RC_32K,00011000",
        "EXT_32K,00011100",
        "TONE_4K,01000000",
        "TONE_2K,01100000",
        "IRQ_DIS,10000000",
        "IRQ_EN,10001000",
        "F1,10100000",
        "F128,10100111",
        "TEST,11100000",
        "NORMAL,11100011"
    })
    void commandCodes(LcdCommand command, String bits) {
        assertWire(frames.commands(command), "100" + bits + "0");
    }

    @Test
    void dotsFollowTheRamMap() {
        assertThat(Nibbles.parse("1").dots(5)).containsExactly(new Dot(2, 4));
        assertThat(Nibbles.parse("38").dots(62))
                .containsExactlyInAnyOrder(new Dot(31, 0), new Dot(31, 1), new Dot(31, 7));
    }

    /** DATA at each rise of WR#, and an r for each rise of RD#. */
    private static void assertWire(Frames frames, String expected) {
        StringBuilder bits = new StringBuilder();
        boolean data = true;
        for (Waveform.Step step : frames.waveform().steps()) {
            if (step instanceof Waveform.Drive drive && drive.line().equals(Frames.DATA)) {
                data = drive.high();
            } else if (step.equals(new Waveform.Drive(Frames.WR, true))) {
                bits.append(data ? '1' : '0');
            } else if (step.equals(new Waveform.Drive(Frames.RD, true))) {
                bits.append('r');
            }
        }
        assertThat(bits).hasToString(expected.replace(" ", ""));
    }
}
