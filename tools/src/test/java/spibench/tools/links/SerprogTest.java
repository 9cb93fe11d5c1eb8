package spibench.tools.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Bridge;
import spibench.bridge.Line;
import spibench.bridge.SpiBatch;
import spibench.bridge.Wiring;
import spibench.bridge.discovery.Bridges;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.sim.SimBridge;
import spibench.sim.serprog.Firmware;
import spibench.sim.serprog.SerprogServer;
import spibench.testkit.Bytes;
import spibench.tools.Cli;

/** Our client over TCP, against firmwares with the quirks of real ones. */
class SerprogTest {
    /** The map of pico-serprog and stm32-vserprog. */
    private static final Set<Integer> PLAIN = Set.of(0, 1, 2, 3, 4, 5, 0x10, 0x12, 0x13, 0x14, 0x15);

    private static final Set<Integer> ALL = Firmware.Traits.FULL.commands();

    @TempDir
    Path folder;

    private final Socketed chip = new Socketed(SimBridge.FT232H);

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

    private Cli.Result probe(String programmer) {
        return new Cli(folder).run("-p", programmer, "flash", "probe", "--json");
    }

    /** The most command bytes that ever waited behind the one being answered, once the client had synchronised. */
    private long deepestBacklogOfAWrite(Firmware.Traits traits) throws IOException {
        AtomicLong deepest = new AtomicLong();
        Quirk watch = (answer, unread) -> {
            deepest.set(Arrays.equals(answer, Bytes.hex("15 06")) ? 0 : Math.max(deepest.get(), unread.available()));
            return answer;
        };
        try (SerprogServer server = serve(traits, watch)) {
            chip.assertWritesThrough(server.programmer(), folder);
        }
        return deepest.get();
    }

    @Test
    void sendsAheadToAFirmwareThatQueues() throws IOException {
        assertThat(deepestBacklogOfAWrite(Firmware.Traits.FULL)).isGreaterThan(256);
    }

    @Test
    void neverOverrunsASmallBufferOrTinyLimits() throws IOException {
        assertThat(deepestBacklogOfAWrite(new Firmware.Traits(ALL, 20, 32, 32))).isBetween(1L, 19L);
    }

    @Test
    void sendsOneCommandAtATimeToAPlainFirmware() throws IOException {
        assertThat(deepestBacklogOfAWrite(new Firmware.Traits(PLAIN, 0xFFFF, 4096, 4096)))
                .isZero();
    }

    @Test
    void sendsNothingThatIsNotInTheMap() throws IOException {
        Firmware.Traits bare = new Firmware.Traits(Set.of(0, 1, 2, 0x10, 0x13), 0, 4096, 4096);
        Quirk muteOnUnknown = (answer, unread) -> Arrays.equals(answer, Bytes.hex("15")) ? new byte[0] : answer;
        try (SerprogServer server = serve(bare, muteOnUnknown)) {
            chip.assertWritesThrough(server.programmer(), folder);
            assertThat(probe(server.programmer() + ",spispeed=1M").exits(2).err())
                    .contains("cannot change its clock");
        }
    }

    @Test
    void findsItsWayThroughGarbageAndABootingBoard() throws IOException {
        Firmware firmware = chip.firmware(Firmware.Traits.FULL);
        try (SerprogServer server = SerprogServer.start(0, (in, out) -> {
            out.write(Bytes.patched(Bytes.noise(3000, 3), 2996, Bytes.hex("1506 1506")));
            in.skipNBytes(10);
            firmware.serve(in, out);
        })) {
            chip.assertWritesThrough(server.programmer(), folder);
        }
    }

    @Test
    void reportsAClockAboveTheRequest() {
        Firmware fixedClock = new Socketed(SimBridge.CH341A).firmware(Firmware.Traits.FULL);
        try (SerprogServer server = SerprogServer.start(0, fixedClock::serve)) {
            assertThat(new Cli(folder)
                            .run("-p", server.programmer(), "--clock", "100k", "flash", "probe")
                            .exits(0)
                            .err())
                    .contains("using 2 MHz");
        }
    }

    @Test
    void obeysSpispeedAndCs() {
        try (SerprogServer server = serve(Firmware.Traits.FULL)) {
            try (Bridge bridge = Bridges.open(server.programmer() + ",spispeed=3M,cs=0")) {
                assertThat(bridge.spi(Wiring.DEFAULT).configure(Frequency.megahertz(30), Duration.ZERO))
                        .isEqualTo(Frequency.megahertz(3));
            }
            assertThat(probe(server.programmer() + ",cs=1").exits(2).err()).contains("no chip select 1");
        }
    }

    @ParameterizedTest
    @CsvSource({"drops, was lost", "loses a byte, stopped answering", "adds a byte, out of step"})
    void aLinkThatFailsInAReadLeavesNoFile(String fault, String message) {
        Quirk failing = (answer, unread) -> {
            if (answer.length < 4000) {
                return answer;
            }
            if (fault.equals("drops")) {
                throw new IOException("cable pulled");
            }
            return Arrays.copyOf(answer, answer.length + (fault.startsWith("adds") ? 1 : -1));
        };
        Path dump = folder.resolve("dump.bin");
        try (SerprogServer server = serve(new Firmware.Traits(PLAIN, 0, 4096, 4096), failing)) {
            assertThat(new Cli(folder)
                            .run("-p", server.programmer(), "flash", "read", dump)
                            .exits(3)
                            .err())
                    .contains(message);
        }
        assertThat(dump).doesNotExist();
    }

    @Test
    void refusesFirmwaresThatCannotDoTheJob() {
        try (SerprogServer parallelOnly = serve(new Firmware.Traits(Set.of(0, 1, 2, 0x10), 0, 0, 0));
                SerprogServer cramped = serve(new Firmware.Traits(ALL, 16, 4, 1))) {
            assertThat(probe(parallelOnly.programmer()).exits(3).err()).contains("no SPI bus");
            assertThat(probe(cramped.programmer()).exits(3).err()).contains("can write 4 and read 1");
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
    void doctorNamesTheFirmwareAndLeavesAJobAlone() {
        try (SerprogServer server = serve(Firmware.Traits.FULL)) {
            Cli cli = new Cli(folder);
            assertThat(cli.run("doctor", "-p", server.programmer()).exits(0).out())
                    .contains("TCP, firmware spibench-sim");
            try (Bridge job = Bridges.open(server.programmer())) {
                assertThat(cli.run("doctor", "-p", server.programmer(), "--json")
                                .exits(3)
                                .out())
                        .contains("bridge-busy");
                assertThat(job.spi(Wiring.DEFAULT).run(new SpiBatch().transfer(Bytes.hex("9f"), 3)))
                        .isEqualTo(Bytes.hex("ef4014"));
            }
        }
    }
}
