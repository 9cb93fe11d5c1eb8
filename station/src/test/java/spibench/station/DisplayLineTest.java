package spibench.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeId;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.SpiBus;
import spibench.bridge.Waveform;
import spibench.bridge.Wiring;
import spibench.devices.bench.Judge;
import spibench.devices.lcd.Gn1622;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.lcd.LcdChip;
import spibench.sim.vfd.Tube;
import spibench.station.StationSettings.Goal;
import spibench.station.recipe.SparePins;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Result;

class DisplayLineTest {
    private static final String VFD = "test = 'vfd'\nsteps = ['characters']\nsettle_ms = 0\n";
    private static final String SWITCHES = "[pins.ft232h]\nseated = 'AC0'\ngood = 'AC1'\nbad = 'AC2'";

    private TestLine line;

    /** A simulated display, beside switches that the test works. */
    private static final class DisplaySocket implements LineSocket, Bridge, LinePort {
        private final Bridge bridge;
        private volatile Set<String> closed = Set.of();
        private final AtomicInteger buttonLooks = new AtomicInteger();

        DisplaySocket(Part part) {
            bridge = new Bench(SimBridge.FT232H, part).open();
        }

        /** Returns once the buttons have been looked at twice more. */
        void hold(String... switches) {
            closed = Set.of(switches);
            int before = buttonLooks.get();
            Waiting.until("the buttons are read", () -> buttonLooks.get() > before + 1);
        }

        @Override
        public String label() {
            return "1-1";
        }

        @Override
        public Bridge open() {
            return this;
        }

        @Override
        public BridgeId id() {
            return bridge.id();
        }

        @Override
        public SpiBus spi(Wiring wiring) {
            return bridge.spi(wiring);
        }

        @Override
        public LinePort lines(List<Line> lines, Wiring wiring) {
            LinePort port = bridge.lines(lines, wiring);
            return lines.equals(SparePins.SWITCHES) ? this : port;
        }

        @Override
        public boolean isWired(Line line) {
            return true;
        }

        @Override
        public boolean[] play(Waveform waveform) {
            Line sampled = ((Waveform.Sample) waveform.steps().get(0)).line();
            buttonLooks.addAndGet(sampled.equals(SparePins.BAD) ? 1 : 0);
            return new boolean[] {!closed.contains(sampled.name())};
        }

        @Override
        public void close() {
            bridge.close();
        }
    }

    @BeforeEach
    void setUp(@TempDir Path folder) {
        line = new TestLine(folder);
    }

    @Test
    void anLcdPassesOnItsMeasurementsAndTheRecordSaysWhatNobodySaw() {
        line.use("test = 'lcd'\nsettle_ms = 0\nsteps = ['ram', 'all']");
        UnitRecord unit = line.attempt(new DisplaySocket(new LcdChip(Faults.NONE)));

        assertThat(unit).extracting("part", "result").containsExactly("GN1622", Result.PASS);
        assertThat(unit.detail()).isEqualTo("Of 3 steps, 1 passed. Nobody judged all-on, all-off.");
        assertThat(line.attempt(new DisplaySocket(new LcdChip(Faults.of("stuck:5"))))
                        .cause())
                .isEqualTo("step-ram");
        assertThat(line.once(new DisplaySocket(new LcdChip(Faults.of("no-chip"))))
                        .recent())
                .isEmpty();
    }

    @Test
    void aVfdNeedsAJudgeAndASignOfBeingSeated() {
        line.use(VFD);
        assertThat(line.once(tube()).failure().orElseThrow()).hasMessageContaining("ask about each pattern");

        line.judgedBy(Judge.NOBODY);
        assertThat(TestLine.finish(line.start(Goal.ENDLESS, tube())).failure().orElseThrow())
                .hasMessageContaining("'seated'");
        assertThat(line.attempt(tube()).result()).isEqualTo(Result.INTERRUPTED);
    }

    @ParameterizedTest
    @CsvSource({"seated good, PASS,", "seated bad, FAIL, step-characters", "good, FAIL, contact-lost"})
    void buttonsGiveTheVerdictAndAHeldOneGivesNone(String pressed, Result result, String cause) {
        line.use(VFD + SWITCHES);
        DisplaySocket socket = tube();
        try (Station station = line.start(Goal.count(1), socket)) {
            socket.hold("seated", "good");
            socket.hold("seated");
            socket.closed = Set.of(pressed.split(" "));

            assertThat(TestLine.finish(station).recent().get(0).result()).isEqualTo(result);
        }
        assertThat(line.records()).extracting(UnitRecord::cause).containsExactly(cause);
    }

    @Test
    void aDeadModuleOnAClosedSeatSwitchIsAFailure() {
        line.use("test = 'lcd'\nsettle_ms = 0\n" + SWITCHES);
        DisplaySocket socket = new DisplaySocket(new LcdChip(Faults.of("no-chip")));
        socket.closed = Set.of("seated");

        assertThat(line.attempt(socket).cause()).isEqualTo("no-chip");
    }

    @Test
    void anLcdThatWasJustPoweredUpDoesNotInheritAPass() {
        line.use("test = 'lcd'\nsettle_ms = 0\nsteps = ['ram']");
        DisplaySocket socket = new DisplaySocket(new LcdChip(Faults.NONE));
        line.listen(event -> {
            if (event instanceof Event.SocketChanged changed && changed.socket().state() == SocketView.State.PASS) {
                new Gn1622(socket.bridge.lines(Gn1622.LINES, Wiring.DEFAULT)).init();
            }
        });

        assertThat(TestLine.finish(line.start(Goal.count(2), socket)).totals().passed())
                .isEqualTo(2);
    }

    @Test
    void anUnknownStepIsNamedWithItsLine() {
        assertThatThrownBy(() -> line.use("test = 'vfd'\nsteps = ['ram']"))
                .hasMessageContainingAll("line 2", "no step 'ram'");
    }

    private static DisplaySocket tube() {
        return new DisplaySocket(new Tube(Faults.NONE));
    }
}
