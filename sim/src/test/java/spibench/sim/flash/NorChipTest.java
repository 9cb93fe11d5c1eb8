package spibench.sim.flash;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Board;
import spibench.sim.board.Faults;
import spibench.sim.board.Picos;
import spibench.sim.board.Signal;
import spibench.sim.board.SpiPins;
import spibench.sim.board.Violation;
import spibench.testkit.Bytes;

/** The simulator must object to what a real chip would not forgive, or the drivers' tests prove nothing. */
class NorChipTest {
    private static final Duration LONG_ENOUGH = Duration.ofMillis(500);

    private byte[] cells;
    private Bench bench;
    private SpiBus bus;

    private void seat(String name) {
        NorModel model = NorModel.fontRom(name).orElse(NorModel.w25q32());
        cells = Bytes.filled(model.size(), 0xF0);
        bench = new Bench(SimBridge.FT232H, new NorChip(model, ByteBuffer.wrap(cells), Faults.NONE));
        bus = bench.open().spi(Wiring.DEFAULT);
    }

    /** Runs transactions in hex; "wait" is a pause. */
    private void send(String script) {
        SpiBatch batch = new SpiBatch();
        for (String step : script.split(";")) {
            if (step.equals("wait")) {
                batch.pause(LONG_ENOUGH);
            } else {
                batch.write(Bytes.hex(step));
            }
        }
        bus.run(batch);
    }

    private byte[] ask(String command, int length) {
        return bus.run(new SpiBatch().transfer(Bytes.hex(command), length));
    }

    @Test
    void programmingOnlyClearsBitsAndNeedsWriteEnable() {
        seat("W25Q32");
        send("02 000000 00;wait;06;02 000001 3c;wait;02 000002 00;wait");
        assertThat(ask("03 000000", 3)).isEqualTo(Bytes.hex("f0 30 f0"));
        assertThat(bench.violations()).isEmpty();
    }

    @Test
    void aPageWrapsRoundAndThatIsReported() {
        seat("W25Q32");
        send("06;02 0000ff 10 20;wait");
        assertThat(new byte[] {cells[255], cells[0], cells[256]}).isEqualTo(Bytes.hex("10 20 f0"));
        assertThat(bench.violations()).extracting(Violation::rule).containsExactly("page program wraps");
    }

    @Test
    void anEraseTakesTimeAndClearsItsSectorOnly() {
        seat("W25Q32");
        send("06;20 001234");
        assertThat(ask("05", 1)).containsExactly(3);
        send("wait");
        assertThat(ask("05", 1)).containsExactly(0);
        assertThat(ask("0b 000fff 00", 4098)).startsWith(0xF0, 0xFF).endsWith(0xFF, 0xF0);
    }

    @Test
    void aSleepingChipIgnoresAllButWake() {
        seat("W25Q32");
        send("b9;wait");
        assertThat(ask("9f", 3)).isEqualTo(Bytes.hex("ffffff"));
        send("ab;wait");
        assertThat(ask("9f", 3)).isEqualTo(Bytes.hex("ef4016"));
    }

    @ParameterizedTest
    @CsvSource({
        "W25Q32,06;20 000000;03 000000,command while busy",
        "GT31L24M3W40,b9;ab,tDP/tRES1",
        "GT31L24M3W40,06;d8 180000,command not in the datasheet",
        "GT32L32S0140,b9,command not in the datasheet",
        "GT32L32S0140,06;20 080000,font area changed",
        "GT32L32S0140,06;c7,font area changed"
    })
    void protocolViolationsAreCaught(String chip, String script, String rule) {
        seat(chip);
        send(script);
        assertThat(bench.violations()).extracting(Violation::rule).containsExactly(rule);
    }

    @Test
    void timingViolationsAreCaught() {
        seat("GT30L32S4W");
        bus.configure(Frequency.megahertz(30), Duration.ZERO);
        send("03;03");
        assertThat(bench.violations())
                .extracting(Violation::rule)
                .containsExactlyInAnyOrder("clock period", "tCH/tCL (clock pulse)", "tSHSL (CS# high)");
    }

    @Test
    void theByteShortCutAgreesWithTheEdges() {
        assertThat(converse(true)).isEqualTo(converse(false)).endsWith(0x12, 0x34, 0xFF);
    }

    private static List<Integer> converse(boolean byEdges) {
        NorChip chip = new NorChip(NorModel.w25q32(), ByteBuffer.wrap(Bytes.filled(4 << 20, 0xFF)), Faults.NONE);
        Board board = new Board(chip, Map.of(Signal.CLOCK, 0, Signal.DATA, 1, Signal.SENSE, 2, Signal.SELECT, 3));
        SpiPins pins = new SpiPins(0, 1, 2);
        List<Integer> heard = new ArrayList<>();
        board.drive(0x08, 0x0B);
        for (String transaction : List.of("9f 000000", "06", "02 000100 1234", "05 00", "0b 000100 00 000000")) {
            board.advance(Picos.MILLI);
            board.setPin(3, false);
            for (byte out : Bytes.hex(transaction)) {
                heard.add(
                        byEdges
                                ? board.shiftByEdges(pins, out & 0xFF, Picos.MICRO)
                                : board.shiftByte(pins, out & 0xFF, Picos.MICRO));
            }
            board.setPin(3, true);
        }
        assertThat(board.violations()).isEmpty();
        return heard;
    }
}
