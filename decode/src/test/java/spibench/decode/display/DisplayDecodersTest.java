package spibench.decode.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.decode.Finding;
import spibench.decode.Scope;
import spibench.decode.Transcript;
import spibench.devices.vfd.VfdModel;
import spibench.sim.board.Faults;
import spibench.sim.lcd.LcdChip;
import spibench.sim.vfd.Tube;

class DisplayDecodersTest {
    private final LcdChip chip = new LcdChip(Faults.NONE);
    private final Tube tube = new Tube(Faults.NONE);

    @Test
    void namesEachKindOfLcdFrame() throws IOException {
        Scope scope = lcd(7000)
                .frame("100 00000001 0 00000011 0", "")
                .frame("101 111110 1100 0001", "")
                .frame("110 111110 r1100", "")
                .frame("101 000001 r0000 w1010", "");

        Transcript transcript = LcdDecoder.decode(scope.replay(LcdDecoder.BUS), chip);

        assertThat(transcript.commands())
                .extracting(command -> command.name() + " " + command.address() + " " + command.data())
                .containsExactly("SYS EN null ", "LCD ON null ", "WRITE 62 38", "READ 62 3", "READ-MODIFY-WRITE 1 5");
        assertThat(chip.ram()).isEqualTo("05" + "0".repeat(60) + "38");
        assertThat(transcript.findings()).isEmpty();
        assertThat(transcript.remarks()).isEmpty();
    }

    @Test
    void paddedFramesAndUndefinedCommandsAreFoundOnceEach() throws IOException {
        Scope scope = lcd(4000)
                .frame("100 00010000 0", "")
                .frame("101 000000 1000 000", "")
                .frame("101 000001 0100 000", "");

        Transcript transcript = LcdDecoder.decode(scope.replay(LcdDecoder.BUS), chip);

        assertThat(chip.ram()).startsWith("120");
        assertThat(transcript.findings()).extracting(Finding::count).containsExactly(1L, 2L);
        assertThat(transcript.remarks().toString()).contains("no LCD ON");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 41.6666667, 250, 1000, 1666.666667, 3000})
    void aClockAtTheLimitIsNoFindingAtAnySampleRate(double period) throws IOException {
        Scope scope = lcd(3340).frame("101 000000" + "1001".repeat(20), "");

        Transcript transcript =
                LcdDecoder.decode(scope.sampled(0, scope.now(), period).replay(LcdDecoder.BUS), chip);

        assertThat(chip.ram()).startsWith("9".repeat(20) + "0");
        assertThat(transcript.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 41.6666667, 1000, 3000})
    void aClockThatIsTooFastIsFoundAtAnySampleRate(double period) throws IOException {
        Scope scope = lcd(3000).frame("101 000000" + "1001".repeat(20), "");

        assertThat(LcdDecoder.decode(scope.sampled(0, scope.now(), period).replay(LcdDecoder.BUS), chip)
                        .findings())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.timing().orElseThrow().limit()).isEqualTo(3_340_000);
                    assertThat(finding.timing().orElseThrow().measured()).isBetween(2_950_000L, 3_050_000L);
                });
    }

    @Test
    void aTubeThatWasRunningShowsItsText() throws IOException {
        Transcript transcript =
                VfdDecoder.decode(vfd().lsbFirst("22 35 BB 43 03").replay(VfdDecoder.BUS), tube);

        assertThat(VfdDecoder.text(tube, VfdModel.named("13-st-84gink"))).isEqualTo(" 5°C{3}");
        assertThat(tube.glow().brightestDot()).isPositive();
        assertThat(transcript.commands()).singleElement().satisfies(command -> {
            assertThat(command.name()).contains("DCRAM");
            assertThat(command.address()).isEqualTo(2);
        });
    }

    @Test
    void aShortResetIsFoundAndLeavesTheTubeDark() throws IOException {
        Scope scope = vfd().lsbFirst("21 41")
                .set(Scope.EXTRA, false)
                .rest(10_000)
                .set(Scope.EXTRA, true)
                .rest(3_000_000);

        Transcript transcript = VfdDecoder.decode(scope.lsbFirst("22 42").replay(VfdDecoder.BUS), tube);

        assertThat(VfdDecoder.text(tube, VfdModel.named("13-st-84gink"))).isEqualTo(" B");
        assertThat(tube.darkness()).isPresent();
        assertThat(transcript.commands().get(1).name()).isEqualTo("End of reset");
        assertThat(transcript.findings())
                .singleElement()
                .extracting(finding -> finding.text().toString())
                .isEqualTo("Trw (RESET# low): 10 us measured, at least 100 us required.");
    }

    private static Scope lcd(int phase) {
        return new Scope("CS", "WR", "DATA", "RD").phase(phase).rest(phase);
    }

    private static Scope vfd() {
        return new Scope("CS", "CP", "DA", "RST").phase(2000).rest(2000);
    }
}
