package spibench.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.devices.Monitor;
import spibench.devices.Pause;
import spibench.station.SocketView.State;
import spibench.station.StationSettings.Goal;
import spibench.station.records.Totals;
import spibench.testkit.Bytes;

/** A unit is changed without the station ever seeing an empty socket. */
class SwapTest {
    private static final Duration STALL = Duration.ofMillis(900);

    private TestLine line;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        line = new TestLine(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", TestLine.COUNTER})
    void aBlankChipDoesNotInheritAPass(String serial) {
        line.use(TestLine.PLAIN + serial);
        TestSocket socket = new TestSocket("1-1");
        AtomicBoolean swapped = new AtomicBoolean();
        socket.whenEntering(State.PASS, () -> {
            if (!swapped.getAndSet(true)) {
                socket.seatBlank();
            }
        });

        assertThat(TestLine.finish(line.start(Goal.count(2), socket)).totals().passed())
                .isEqualTo(2);
        assertThat(socket.contents()).startsWith(TestLine.LOGO);
    }

    @Test
    void aPassIsNeverShownForAChipThatCameWhileTheRecordWasStored() {
        TestSocket socket = new TestSocket("1-1");
        List<String> passesShown = new CopyOnWriteArrayList<>();
        socket.whenEntering(State.PASS, () -> passesShown.add(socket.serial()));
        line.listen(event -> {
            if (event instanceof Event.UnitFinished done && done.unit().id() == 1) {
                socket.seatBlank();
            }
        });

        TestLine.finish(line.start(Goal.count(2), socket));

        assertThat(passesShown).containsExactly("SN000002");
    }

    @Test
    void afterAStallAChipWithoutSerialOrIdIsVerifiedWhole() {
        line.use(TestLine.PLAIN);
        TestSocket socket = new TestSocket("1-1");
        AtomicInteger passes = new AtomicInteger();
        socket.whenEntering(State.PASS, () -> {
            if (passes.incrementAndGet() == 2) {
                socket.holding(100, new byte[] {(byte) ~TestLine.LOGO[100]});
            }
            Pause.completes(passes.get() <= 2 ? STALL : Duration.ZERO, Monitor.SILENT);
        });

        TestLine.finish(line.start(Goal.count(2), socket));

        assertThat(passes)
                .as("the first unit, the same after a stall, and the second")
                .hasValue(3);
        assertThat(socket.contents()).startsWith(TestLine.LOGO);
    }

    @Test
    void aBlankChipDoesNotInheritAFailureEither() {
        line.use("version = 2\n" + TestLine.PLAIN + TestLine.COUNTER);
        TestSocket socket = new TestSocket("1-1").holding(TestLine.SERIAL_ADDRESS, Bytes.hex("504131"));
        socket.whenEntering(State.FAIL, socket::seatBlank);

        assertThat(TestLine.finish(line.start(Goal.count(2), socket)).totals()).isEqualTo(new Totals(1, 1, 0, 0));
    }
}
