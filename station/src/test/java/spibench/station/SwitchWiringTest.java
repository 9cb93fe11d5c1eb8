package spibench.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Bridge;
import spibench.bridge.Wiring;
import spibench.core.Names;
import spibench.devices.bench.Finding;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.board.PartState;
import spibench.sim.board.Signal;
import spibench.sim.board.Wires;
import spibench.sim.vfd.Tube;
import spibench.station.StationSettings.Goal;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Result;

/** Switches as the bridges' own encoders read them, beside a tube. */
class SwitchWiringTest {
    private static final String VFD = "test = 'vfd'\nsteps = ['characters']\nsettle_ms = 0\n";

    private TestLine line;

    /** A tube, and one switch to ground on the wire that a tube leaves free. */
    private static final class SwitchedTube implements LineSocket, Part {
        private final Tube tube = new Tube(Faults.NONE);
        private final Bench bench;
        private volatile boolean closed;

        SwitchedTube(SimBridge bridge, String pin) {
            bench = new Bench(bridge, this, Faults.NONE, new Wiring(Map.of("switch", pin)));
        }

        @Override
        public String label() {
            return "1-1";
        }

        @Override
        public Bridge open() {
            return bench.open();
        }

        @Override
        public Socket socket() {
            return tube.socket();
        }

        @Override
        public Map<String, Signal> lineNames() {
            return Map.of("switch", Signal.SENSE);
        }

        @Override
        public void edge(Signal signal, Wires wires) {
            tube.edge(signal, wires);
        }

        @Override
        public boolean pullsLow(Signal signal, Wires wires) {
            return signal == Signal.SENSE && closed;
        }

        @Override
        public void save(PartState state) {
            tube.save(state);
        }

        @Override
        public void restore(PartState state) {
            tube.restore(state);
        }
    }

    @BeforeEach
    void setUp(@TempDir Path folder) {
        line = new TestLine(folder);
    }

    @ParameterizedTest
    @CsvSource({"FT232H, AC3", "FT232H, AD2", "CH341A, D6"})
    void aUnitIsTakenOnlyWhileItsSeatSwitchIsClosed(SimBridge bridge, String pin) {
        line.use(VFD + "[pins.%s]\nseated = '%s'".formatted(Names.of(bridge), pin));
        line.judgedBy(question -> Optional.of(Finding.pass("")));
        assertThat(line.once(new SwitchedTube(bridge, pin)).sockets())
                .extracting(SocketView::state)
                .containsExactly(SocketView.State.EMPTY);

        SwitchedTube seated = new SwitchedTube(bridge, pin);
        seated.closed = true;

        assertThat(line.attempt(seated).result()).isEqualTo(Result.PASS);
        assertThat(seated.bench.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "FT232H, AC1, AC2, AC1, PASS",
        "FT232H, AC1, AC2, AC2, FAIL",
        "CH341A, D6, D7, D6, PASS",
        "CH341A, D6, D7, D7, FAIL"
    })
    void eachButtonGivesItsVerdict(SimBridge bridge, String good, String bad, String pressed, Result result) {
        line.use(VFD + "[pins.%s]\ngood = '%s'\nbad = '%s'".formatted(Names.of(bridge), good, bad));
        SwitchedTube socket = new SwitchedTube(bridge, pressed);

        try (Station station = line.start(Goal.ONCE, socket)) {
            Waiting.until("a press is seen", () -> {
                socket.closed = !socket.closed;
                return station.awaitEnd(Duration.ofMillis(50));
            });
        }

        assertThat(line.records()).extracting(UnitRecord::result).containsExactly(result);
        assertThat(socket.bench.violations()).isEmpty();
    }
}
