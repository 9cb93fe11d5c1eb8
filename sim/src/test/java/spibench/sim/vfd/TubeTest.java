package spibench.sim.vfd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.sim.board.Board;
import spibench.sim.board.Faults;
import spibench.sim.board.Picos;
import spibench.sim.board.Signal;
import spibench.sim.board.Violation;
import spibench.testkit.Bytes;

class TubeTest {
    private static final Map<String, Integer> LEAST_NANOS = Map.of(
            "tCSW", 1000, "tCSS", 300, "tCW", 700, "fc", 1300, "tDOFF", 2000, "tCSH", 1000, "Trw", 100_000, "Trth",
            2_000_000);
    private static final int CS = 0;
    private static final int CLK = 1;
    private static final int DATA = 2;
    private static final int RESET = 3;

    private final Tube tube = new Tube(Faults.NONE);
    private final Board board =
            new Board(tube, Map.of(Signal.SELECT, CS, Signal.CLOCK, CLK, Signal.DATA, DATA, Signal.CONTROL, RESET));
    private String cutShort = "";

    @BeforeEach
    void idle() {
        board.drive(0xF, 0xF);
    }

    private void set(int pin, boolean high, String thenWait) {
        board.setPin(pin, high);
        board.advance((LEAST_NANOS.getOrDefault(thenWait, 0) - (thenWait.equals(cutShort) ? 1 : 0)) * Picos.NANO);
    }

    private void send(String... commands) {
        for (String command : commands) {
            byte[] bytes = Bytes.hex(command);
            set(CS, false, "tCSS");
            for (int bit = 0; bit < 8 * bytes.length; bit++) {
                board.setPin(DATA, (bytes[bit / 8] >> (bit % 8) & 1) != 0);
                set(CLK, false, "tCW");
                set(CLK, true, bit == 8 * bytes.length - 1 ? "tCSH" : bit % 8 == 7 ? "tDOFF" : "fc");
            }
            set(CS, true, "tCSW");
        }
    }

    private void resetAndSend() {
        set(RESET, false, "Trw");
        set(RESET, true, "Trth");
        send("E0 0C", "E4 F0", "21 7F", "E8");
    }

    @Test
    void theDatasheetsLeastTimesAreAccepted() {
        resetAndSend();
        assertThat(board.violations()).isEmpty();
        assertThat(tube.glow().dot(0, 4, 6)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tCSW", "tCSS", "tCW", "fc", "tDOFF", "tCSH", "Trw", "Trth"})
    void oneNanosecondLessIsNot(String limit) {
        cutShort = limit;
        resetAndSend();
        assertThat(board.violations()).anyMatch(violation -> violation.rule().startsWith(limit + " "));
    }

    @Test
    void dataMustBeSteadyAroundTheRisingEdgeAndBytesWhole() {
        set(CS, false, "tCSS");
        set(CLK, false, "tCW");
        board.setPin(DATA, false);
        board.setPin(CLK, true);
        set(DATA, true, "tCSH");
        board.setPin(CS, true);
        assertThat(board.violations())
                .extracting(Violation::rule)
                .containsExactly("tDS (data set-up)", "tDH (data hold)", "incomplete byte");
    }

    @Test
    void undefinedCommandsAndOverrunsAreReported() {
        send("F0", "37 20 20");
        assertThat(board.violations()).extracting(Violation::rule).containsExactly("unknown command", "too many bytes");
    }

    @Test
    void aTubeIsDarkUntilItHasBothDimmingAndLight() {
        send("E0 0C", "21 7F", "E8");
        assertThat(tube.darkness()).contains("the dimming level is 0");
        send("E4 FF");
        assertThat(tube.glow().brightestDot()).isEqualTo(1);
        set(RESET, false, "Trw");
        assertThat(tube.glow().brightestDot()).isZero();
    }

    @Test
    void colonsAlsoLightFutabasWay() {
        send("E0 AC", "80 C0 00 00 03 00 0C", "E4 F0", "71 01", "E8");
        assertThat(tube.glow().litIcons()).containsExactly("colon2");
        assertThat(tube.glow().icons()).containsEntry("colon2", 1.0);
    }
}
