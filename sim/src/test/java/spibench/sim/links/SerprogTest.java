package spibench.sim.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.Line;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.bridge.discovery.Bridges;
import spibench.bridge.discovery.Checkup;
import spibench.core.FailureCode;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.sim.SimBridge;
import spibench.sim.serprog.Firmware;
import spibench.sim.serprog.SerprogServer;
import spibench.testkit.Bytes;

/** Our client over TCP, against firmwares with the quirks of real ones. */
class SerprogTest {
    /** The map of pico-serprog and stm32-vserprog. */
    private static final Set<Integer> PLAIN = Set.of(0, 1, 2, 3, 4, 5, 0x10, 0x12, 0x13, 0x14, 0x15);

    private static final Set<Integer> ALL = Firmware.Traits.FULL.commands();

    private final TestChip chip = new TestChip(SimBridge.FT232H);

    /** Sees each answer before it leaves, and returns what is sent in its place. */
    private interface Quirk {
        byte[] apply(byte[] answer, InputStream unread) throws IOException;
    }

    private SerprogServer serve(Firmware.Traits traits, Quirk quirk) {
        Firmware firmware = chip.firmware(traits);
        return SerprogServer.start(
                0,
                (in, out) -> firmware.serve(in, new FilterOutputStream(out) {
                    @Override
                    public void write(byte[] answer) throws IOException {
                        out.write(quirk.apply(answer, in));
                    }
                }));
    }

    private SerprogServer serve(Firmware.Traits traits) {
        return serve(traits, (answer, unread) -> answer);
    }

    /** The most command bytes that ever waited behind the one being answered, once the client had synchronised. */
    private long deepestBacklogOfAWrite(Firmware.Traits traits) {
        AtomicLong deepest = new AtomicLong();
        Quirk watch = (answer, unread) -> {
            deepest.set(Arrays.equals(answer, Bytes.hex("15 06")) ? 0 : Math.max(deepest.get(), unread.available()));
            return answer;
        };
        try (SerprogServer server = serve(traits, watch)) {
            chip.assertWritesThrough(server.programmer());
        }
        return deepest.get();
    }

    @Test
    void sendsAheadToAFirmwareThatQueues() {
        assertThat(deepestBacklogOfAWrite(Firmware.Traits.FULL)).isGreaterThan(256);
    }

    @Test
    void neverOverrunsASmallBufferOrTinyLimits() {
        assertThat(deepestBacklogOfAWrite(new Firmware.Traits(ALL, 20, 32, 32))).isBetween(1L, 19L);
    }

    @Test
    void sendsOneCommandAtATimeToAPlainFirmware() {
        assertThat(deepestBacklogOfAWrite(new Firmware.Traits(PLAIN, 0xFFFF, 4096, 4096)))
                .isZero();
    }

    @Test
    void sendsNothingThatIsNotInTheMap() {
        Firmware.Traits bare = new Firmware.Traits(Set.of(0, 1, 2, 0x10, 0x13), 0, 4096, 4096);
        Quirk muteOnUnknown = (answer, unread) -> Arrays.equals(answer, Bytes.hex("15")) ? new byte[0] : answer;
        try (SerprogServer server = serve(bare, muteOnUnknown)) {
            chip.assertWritesThrough(server.programmer());
            assertThat(warningsOf(server.programmer() + ",spispeed=1M"))
                    .singleElement()
                    .asString()
                    .contains("cannot set that clock");
        }
    }

    @Test
    void findsItsWayThroughGarbageAndABootingBoard() {
        Firmware firmware = chip.firmware(Firmware.Traits.FULL);
        try (SerprogServer server = SerprogServer.start(0, (in, out) -> {
            out.write(Bytes.patched(Bytes.noise(3000, 3), 2996, Bytes.hex("1506 1506")));
            in.skipNBytes(10);
            firmware.serve(in, out);
        })) {
            chip.assertWritesThrough(server.programmer());
        }
    }

    @Test
    void reportsAClockAboveTheRequest() {
        Firmware fixedClock = new TestChip(SimBridge.CH341A).firmware(Firmware.Traits.FULL);
        try (SerprogServer server = SerprogServer.start(0, fixedClock::serve);
                Bridge bridge = Bridges.open(server.programmer())) {
            assertThat(bridge.spi().configure(Frequency.kilohertz(100), Duration.ZERO))
                    .isEqualTo(Frequency.megahertz(2));
        }
    }

    @Test
    void obeysSpispeedAndCs() {
        try (SerprogServer server = serve(Firmware.Traits.FULL)) {
            try (Bridge bridge = Bridges.open(server.programmer() + ",spispeed=3M,cs=0")) {
                assertThat(bridge.spi(Wiring.DEFAULT).configure(Frequency.megahertz(30), Duration.ZERO))
                        .isEqualTo(Frequency.megahertz(3));
            }
            assertThat(TestChip.failureOf(server.programmer() + ",cs=1")).hasMessageContaining("no chip select 1");
        }
    }

    @ParameterizedTest
    @CsvSource({"drops, was lost", "loses a byte, stopped answering", "adds a byte, out of step"})
    void aLinkThatFailsInAReadIsLost(String fault, String message) {
        Quirk failing = (answer, unread) -> {
            if (answer.length < 4000) {
                return answer;
            }
            if (fault.equals("drops")) {
                throw new IOException("cable pulled");
            }
            return Arrays.copyOf(answer, answer.length + (fault.startsWith("adds") ? 1 : -1));
        };

        try (SerprogServer server = serve(new Firmware.Traits(PLAIN, 0, 4096, 4096), failing)) {
            assertThat(TestChip.failureOf(server.programmer()))
                    .hasMessageContaining(message)
                    .returns(FailureCode.BRIDGE_LOST, SpibenchException::failureCode);
        }
    }

    @Test
    void refusesFirmwaresThatCannotDoTheJob() {
        try (SerprogServer parallelOnly = serve(new Firmware.Traits(Set.of(0, 1, 2, 0x10), 0, 0, 0));
                SerprogServer cramped = serve(new Firmware.Traits(ALL, 16, 3, 1))) {
            assertThat(TestChip.failureOf(parallelOnly.programmer())).hasMessageContaining("no SPI bus");
            assertThat(TestChip.failureOf(cramped.programmer())).hasMessageContaining("can write 3 and read 1");
        }
    }

    @Test
    void refusesDisplays() {
        try (SerprogServer server = serve(Firmware.Traits.FULL);
                Bridge bridge = Bridges.open(server.programmer())) {
            assertThatThrownBy(() -> bridge.lines(List.of(new Line("cs", Line.Role.SELECT)), Wiring.DEFAULT))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cannot drive a display");
        }
    }

    @Test
    void aCheckUpNamesTheFirmwareAndLeavesAJobAlone() {
        try (SerprogServer server = serve(Firmware.Traits.FULL)) {
            assertThat(Bridges.checkUp(server.programmer()).bridges())
                    .map(Checkup.Finding::via)
                    .containsExactly("TCP, firmware spibench-sim");
            try (Bridge job = Bridges.open(server.programmer())) {
                assertThat(Bridges.checkUp(server.programmer()).failure().map(BridgeException::reason))
                        .contains(BridgeException.Reason.BUSY);
                assertThat(job.spi(Wiring.DEFAULT).run(new SpiBatch().transfer(Bytes.hex("9f"), 3)))
                        .isEqualTo(Bytes.hex("ef4014"));
            }
        }
    }

    @Test
    void aClosedBridgeSaysSo() {
        try (SerprogServer server = serve(Firmware.Traits.FULL)) {
            Bridge bridge = Bridges.open(server.programmer());
            SpiBus bus = bridge.spi();
            bridge.close();
            assertThatThrownBy(() -> TestChip.read(bus, 1)).hasMessageContaining("has been closed");
        }
    }

    private static List<Message> warningsOf(String programmer) {
        try (Bridge bridge = Bridges.open(programmer)) {
            return bridge.warnings();
        }
    }

    @Test
    void warnsIfTheBoardHasNoClockAsSlowAsSpispeed() {
        try (SerprogServer server =
                SerprogServer.start(0, new TestChip(SimBridge.CH341A).firmware(Firmware.Traits.FULL)::serve)) {
            assertThat(warningsOf(server.programmer() + ",spispeed=1M"))
                    .singleElement()
                    .asString()
                    .contains("at most 1 MHz", "below 2 MHz");
            assertThat(warningsOf(server.programmer() + ",spispeed=8M")).isEmpty();
        }
    }

    /** stm32-vserprog's answer stays in the host's USB driver if its data ends with a full packet. */
    @Test
    void asksAPlainFirmwareForNoReadThatWouldStall() {
        Quirk stalling = (answer, unread) -> answer.length > 1 && answer.length % 64 == 1 ? new byte[0] : answer;
        try (SerprogServer server = serve(new Firmware.Traits(PLAIN, 0, 4096, 4096), stalling);
                Bridge bridge = Bridges.open(server.programmer())) {
            SpiBus bus = bridge.spi();
            for (int length : List.of(63, 64, 128, 192, 256, 4096)) {
                assertThat(TestChip.read(bus, length)).isEqualTo(Arrays.copyOf(chip.cells, length));
            }
        }
    }
}
