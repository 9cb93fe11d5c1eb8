package spibench.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Bridge;
import spibench.core.Numbers;
import spibench.devices.image.Image;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.board.PartState;
import spibench.sim.board.Signal;
import spibench.sim.board.Wires;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.station.SocketView.State;
import spibench.station.StationSettings.Goal;
import spibench.station.StationSettings.Mode;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Result;
import spibench.testkit.Bytes;

/** Cuts the contact at each SPI transaction of an attempt in turn, and then runs the chip again. */
class InterruptionTest {
    private static final Set<Integer> POLLS = Set.of(0x05, 0x9F);
    private static final int SIZE = 128 * Numbers.KIB;
    private static final String PLAIN = TestLine.PLAIN.replace("w25q80", "w25q10ew");
    private static final int SERIAL_ADDRESS = 0x1200;
    private static final String SERIAL = "[serial]\naddress = 0x1200\nformat = 'SN%06d'\noverlay = true\n";

    private static final NorModel MODEL = NorModel.ordinary("W25Q10EW", 0xEF6011, SIZE);

    @TempDir
    Path folder;

    private TestLine line;

    private record Trial(UnitRecord cut, String serialAfterCut, UnitRecord retry, Image contents) {}

    /** Seats each chip twice: with a contact that breaks for good at the next transaction in turn, and then whole. */
    private static final class CutSocket implements LineSocket, Part {
        private final byte[] before;
        private final IntFunction<Faults> faults;
        private final boolean within;
        private final List<Trial> trials = new ArrayList<>();
        private byte[] cells;
        private NorChip chip;
        private Optional<UnitRecord> cutAttempt = Optional.empty();
        private String serialAfterCut = "";
        private volatile boolean done;
        private boolean out;
        private boolean busy;
        private int transactions;
        private int bytes;
        private int opcode;
        private int previous;

        /** @param within whether a page program that is cut still takes its first bytes */
        CutSocket(byte[] before, IntFunction<Faults> faults, boolean within) {
            this.before = before;
            this.faults = faults;
            this.within = within;
            seat(before.clone());
        }

        private void seat(byte[] contents) {
            cells = contents;
            chip = new NorChip(MODEL, ByteBuffer.wrap(cells), faults.apply(trials.size()));
            transactions = 0;
        }

        private boolean wasCut() {
            return cutAttempt.isEmpty() && transactions > trials.size();
        }

        void finished(UnitRecord unit) {
            out = true;
            if (cutAttempt.isEmpty() && unit.result() != Result.PASS && wasCut()) {
                cutAttempt = Optional.of(unit);
                serialAfterCut = new String(cells, SERIAL_ADDRESS, 8, StandardCharsets.ISO_8859_1);
            } else {
                done = cutAttempt.isEmpty() && !wasCut();
                trials.add(new Trial(cutAttempt.orElse(unit), serialAfterCut, unit, Image.of(0, cells)));
                cutAttempt = Optional.empty();
            }
        }

        @Override
        public String label() {
            return "1-1";
        }

        @Override
        public Bridge open() {
            return new Bench(SimBridge.FT232H, this).open(label());
        }

        @Override
        public void entered(State state) {
            busy = state == State.BUSY;
            if (state == State.EMPTY && out && !done) {
                out = false;
                seat(cutAttempt.isPresent() ? cells : before.clone());
            }
        }

        @Override
        public Socket socket() {
            return chip.socket();
        }

        @Override
        public Map<String, Signal> lineNames() {
            return chip.lineNames();
        }

        @Override
        public void edge(Signal signal, Wires wires) {
            if (signal == Signal.SELECT && !wires.isHigh(Signal.SELECT)) {
                bytes = 0;
                chip.setSeated(!out && !wasCut());
            }
            chip.edge(signal, wires);
        }

        @Override
        public boolean pullsLow(Signal signal, Wires wires) {
            return chip.pullsLow(signal, wires);
        }

        @Override
        public int shiftByte(int mosi, long halfPeriod, Wires wires) {
            if (bytes++ == 0) {
                previous = opcode;
                opcode = mosi;
                // A run of reads, or of status reads and contact checks, counts once: it is one transfer, or changes
                // nothing.
                transactions +=
                        busy && opcode != previous && !(POLLS.contains(opcode) && POLLS.contains(previous)) ? 1 : 0;
            }
            if (wasCut() && within && opcode == 0x02 && bytes > 7) {
                return 0xFF; // CS# rises as the chip leaves, and it programs the three bytes that it has
            }
            if (wasCut() && !(within && opcode == 0x02)) {
                chip.setSeated(false);
            }
            return chip.shiftByte(mosi, halfPeriod, wires);
        }

        @Override
        public void save(PartState state) {}

        @Override
        public void restore(PartState state) {}
    }

    @BeforeEach
    void setUp() {
        line = new TestLine(folder);
    }

    @ParameterizedTest
    @CsvSource({"true, false, true", "false, true, true"})
    void aReworkedUnitKeepsItsSerial(boolean fillsAnotherSector, boolean hasUid, boolean within) {
        int offset = fillsAnotherSector ? 0 : 0x1000;
        String recipe = "offset = " + offset + "\n" + SERIAL;
        Faults faults = hasUid ? Faults.of("uid:5") : Faults.NONE;
        use(recipe, firmware(fillsAnotherSector, 1));
        TestSocket made = new TestSocket("1-1", MODEL, hasUid ? "uid:5" : "slow");
        // With an ID, the chip is full, so that no sector can hold a copy of the serial.
        line.attempt(
                hasUid ? made.holding(0x2000, Bytes.noise(SIZE - 0x2000, 4)).holding(0, new byte[1]) : made);
        byte[] firmware = firmware(fillsAnotherSector, 2);
        use(recipe, firmware);
        line.runIn(Mode.REWORK);

        List<Trial> trials = run(new CutSocket(made.contents(), cut -> faults, within));

        Image expected = chipWith(made.contents(), offset, firmware, "SN000001");
        assertThat(trials)
                .anyMatch(trial -> !trial.serialAfterCut().equals("SN000001"))
                .allSatisfy(trial -> {
                    assertThat(trial.retry()).extracting("result", "serial").containsExactly(Result.PASS, "SN000001");
                    assertThat(trial.contents()).as("after %s", trial.cut()).isEqualTo(expected);
                });
        assertThat(line.summary().totals().passed()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"true, false", "true, true", "false, false"})
    void aNewUnitPassesItsRetryUnderABlankCheck(boolean hasSerial, boolean hasUid) {
        byte[] firmware = firmware(true, 1);
        byte[] blank = Bytes.filled(SIZE, 0xFF);
        use("blank_check = true\n" + (hasSerial ? SERIAL : ""), firmware);

        List<Trial> trials =
                run(new CutSocket(blank, cut -> hasUid ? Faults.of("uid:" + (cut + 1)) : Faults.NONE, true));

        assertThat(trials).allSatisfy(trial -> {
            String first = trial.cut().serial();
            assertThat(trial.retry().result()).as("%s", trial.retry()).isEqualTo(Result.PASS);
            assertThat(trial.contents())
                    .isEqualTo(chipWith(
                            blank, 0, firmware, hasSerial ? trial.retry().serial() : ""));
            if (first != null && (hasUid || first.equals(trial.serialAfterCut()))) {
                assertThat(trial.retry().serial()).isEqualTo(first);
            }
        });
        assertThat(trials.stream().map(trial -> trial.retry().serial()).filter(Objects::nonNull))
                .doesNotHaveDuplicates();
    }

    private List<Trial> run(CutSocket socket) {
        line.listen(event -> {
            if (event instanceof Event.UnitFinished finished) {
                socket.finished(finished.unit());
            }
        });
        try (Station station = line.start(Goal.ENDLESS, socket)) {
            Waiting.until("an attempt ends before its cut", () -> socket.done || station.awaitEnd(Duration.ZERO));
            assertThat(station.snapshot().failure()).isEmpty();
        }

        assertThat(socket.trials).hasSizeGreaterThan(20);
        return socket.trials;
    }

    @Test
    void aRetryPutsBackTheBytesThatWereErasedBesideTheImage() {
        byte[] calibration = Bytes.noise(64, 9);
        use("offset = 0x1000\n" + SERIAL, firmware(false, 1));
        TestSocket made = new TestSocket("1-1", MODEL).holding(0x1F00, calibration);
        line.attempt(made);
        use("offset = 0x1000\n" + SERIAL, firmware(false, 2));
        line.runIn(Mode.REWORK);

        List<Trial> trials = run(new CutSocket(made.contents(), cut -> Faults.NONE, false));

        Image expected = chipWith(made.contents(), 0x1000, firmware(false, 2), "SN000001");
        assertThat(trials)
                .anyMatch(trial -> trial.cut().detail().contains("recovery file"))
                .allSatisfy(trial ->
                        assertThat(trial.contents()).as("after %s", trial.cut()).isEqualTo(expected));
        assertThat(folder.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void withoutSerialsABlankCheckStillRefusesAFinishedChip() {
        line.use("blank_check = true\n" + PLAIN);
        TestSocket socket = new TestSocket("1-1", MODEL);
        line.attempt(socket);

        assertThat(line.attempt(socket).cause()).isEqualTo("not-blank");
    }

    private void use(String recipe, byte[] firmware) {
        line.write("logo.bin", firmware);
        line.use("version = 2\nstop_after_failures = 0\n" + PLAIN + recipe);
    }

    /** Mostly blank, so that it takes few transactions. It reaches past the serial. */
    private static byte[] firmware(boolean fromZero, int edition) {
        byte[] bytes = Bytes.filled(fromZero ? 0x2000 : 0x400, 0xFF);
        for (int at : List.of(0, bytes.length - 0x100, fromZero ? 0x1100 : 0x100)) {
            bytes = Bytes.patched(bytes, at, Bytes.noise(32, edition + at));
        }
        return bytes;
    }

    private static Image chipWith(byte[] old, int offset, byte[] firmware, String serial) {
        return Image.of(
                0,
                Bytes.patched(
                        Bytes.patched(old, offset, firmware),
                        SERIAL_ADDRESS,
                        serial.getBytes(StandardCharsets.US_ASCII)));
    }
}
