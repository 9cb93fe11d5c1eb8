package spibench.devices.vfd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import spibench.bridge.Wiring;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.Violation;
import spibench.sim.vfd.Tube;
import spibench.sim.vfd.TubeType;

class SmallTubeTest {
    private static final VfdModel MODEL = VfdModel.named("8md06inkm");

    private static VfdFrame text(String text) {
        return new VfdText(MODEL, text, List.of(), GlyphSlots.EMPTY).frame();
    }

    @Test
    void itsRomHasOtherCodes() {
        assertThat(HexFormat.of().formatHex(text("$äöüÄÖÜ°").dcram())).isEqualTo("248494818e999aef");
        assertThat(MODEL.character(0xEF)).contains("°");
        assertThat(MODEL.character(0xAB)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"FT232H", "CH341A"})
    void whatIsNotKnownToBeInItsRomIsDrawn(SimBridge bridge) {
        TubeOnBench tube = TubeOnBench.of(MODEL, bridge, Wiring.DEFAULT);
        for (String line : List.of("$5 20°", "é£€~\\`→ż", "█äö")) {
            tube.vfd().text(line);
            assertThat(tube.cells())
                    .as(line)
                    .isEqualTo(TubeOnBench.text(line).cells().subList(0, 8));
        }
        assertThat(tube.bench().violations()).isEmpty();
    }

    @Test
    void whatItLacksIsRefused() {
        Vfd vfd = TubeOnBench.of(MODEL, SimBridge.FT232H, Wiring.DEFAULT).vfd();
        assertThatThrownBy(() -> vfd.text("1", Icon.USB)).hasMessageContaining("8-MD-06INKM has no icons");
        assertThatThrownBy(() -> vfd.gray(Gray.OFF)).hasMessageContaining("no gray");
        assertThatThrownBy(() -> vfd.text("123456789")).hasMessageContaining("has 8");
        assertThatThrownBy(() -> vfd.show(TubeOnBench.text("1"))).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theLargeTubesCommandsAreNotInItsTable() {
        Bench bench = new Bench(SimBridge.FT232H, new Tube(TubeType.FUTABA_8_MD_06INKM, Faults.NONE));
        new Vfd(bench.open().lines(Vfd.LINES, Wiring.DEFAULT)).text("1");
        assertThat(bench.violations()).extracting(Violation::rule).containsExactly("unknown command");
    }
}
