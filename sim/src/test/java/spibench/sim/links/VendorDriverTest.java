package spibench.sim.links;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import spibench.bridge.Bridge;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.bridge.discovery.Bridges;
import spibench.core.FailureCode;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.sim.SimBridge;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;

/** The bindings through real JNA calls into C libraries with the makers' signatures, down to the simulated chip. */
@EnabledOnOs(OS.LINUX)
class VendorDriverTest {
    private static final Map<SimBridge, String> LIBRARIES =
            Map.of(SimBridge.FT232H, "ftd2xx", SimBridge.CH341A, "CH341DLLA64", SimBridge.CH347, "CH347DLLA64");

    private TestChip chip;
    private StandInDriver driver;

    @BeforeAll
    static void compileStandIns(@TempDir Path libraries) throws Exception {
        OutsideProgram gcc = OutsideProgram.require("gcc");
        for (String name : LIBRARIES.values()) {
            Path source =
                    Path.of(VendorDriverTest.class.getResource(name + ".c").toURI());
            gcc.output("-Wall", "-shared", "-fPIC", "-o", libraries + "/lib" + name + ".so", source.toString());
            NativeLibrary.addSearchPath(name, libraries.toString());
        }
    }

    private String plugIn(SimBridge kind, String... faults) {
        chip = new TestChip(kind, faults);
        driver = new StandInDriver(LIBRARIES.get(kind), chip.bench.usb());
        return Names.of(kind) + ":driver=vendor";
    }

    @AfterEach
    void everyHandleIsClosed() {
        assertThat(driver.call("open_handles")).isZero();
    }

    @ParameterizedTest
    @EnumSource(SimBridge.class)
    void writesAChipOnABridgeThatWasLeftInMidCommand(SimBridge kind) {
        String programmer = plugIn(kind, "stale");
        chip.assertWritesThrough(programmer);
    }

    @Test
    void aLongCommandWithALongReplyDoesNotDeadlock() {
        try (Bridge bridge = Bridges.open(plugIn(SimBridge.FT232H))) {
            SpiBatch batch = new SpiBatch();
            for (int block = 0; block < 256; block++) {
                batch.transfer(new byte[] {3, (byte) (block >> 6), (byte) (block << 2), 0}, Numbers.KIB);
            }
            SpiBus bus = bridge.spi(Wiring.DEFAULT);
            for (SpiBus.Pending pending : List.of(bus.submit(batch), bus.submit(batch))) {
                assertThat(pending.await()).isEqualTo(Arrays.copyOf(chip.cells, 256 * Numbers.KIB));
            }
        }
        assertThat(driver.blockedWrites()).isPositive();
    }

    @ParameterizedTest
    @EnumSource(SimBridge.class)
    void batchesSubmittedTogetherKeepTheirOwnReplies(SimBridge kind) {
        try (Bridge bridge = Bridges.open(plugIn(kind))) {
            List<SpiBus.Pending> replies = bridge.spi(Wiring.DEFAULT)
                    .submitAll(List.of(
                            new SpiBatch().transfer(Bytes.hex("9f"), 3),
                            new SpiBatch().transfer(Bytes.hex("03 000000"), 5)));
            assertThat(replies.get(0).await()).isEqualTo(Bytes.hex("ef4014"));
            assertThat(replies.get(1).await()).isEqualTo(Arrays.copyOf(chip.cells, 5));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "FT232H, unplug:300",
        "FT232H, mute:300",
        "CH341A, unplug:300",
        "CH341A, mute:300",
        "CH347, unplug:300",
        "CH347, mute:300"
    })
    void aLostBridgeEndsTheJob(SimBridge kind, String fault) {
        assertThat(TestChip.failureOf(plugIn(kind, fault)).failureCode()).isEqualTo(FailureCode.BRIDGE_LOST);
    }

    @ParameterizedTest
    @EnumSource(SimBridge.class)
    void aBridgeInUseIsBusyAndItsJobGoesOn(SimBridge kind) {
        String programmer = plugIn(kind);
        assertThat(Bridges.checkUp(programmer).failure()).isEmpty();
        try (Bridge job = Bridges.open(programmer)) {
            assertThat(Bridges.checkUp(programmer).failure().orElseThrow()).hasMessageContaining("is busy");
            assertThat(TestChip.failureOf(programmer)).hasMessageContaining("is busy");
            assertThat(job.spi(Wiring.DEFAULT).run(new SpiBatch().transfer(Bytes.hex("9f"), 3)))
                    .isEqualTo(Bytes.hex("ef4014"));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FT232H", "CH341A"})
    void aBridgeThatAnotherProgramHoldsIsBusy(SimBridge kind) {
        String programmer = plugIn(kind);
        driver.call("hold_elsewhere");
        assertThat(TestChip.failureOf(programmer)).hasMessageContaining("is busy");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"ft232h:serial=FT1 | d2xx-21 | 1", "ft2232h:port=A | d2xx-311 | 2", "ft2232h:port=B | d2xx-311 | 3"
            })
    void findsEachPortInTheDriversList(String spec, String location, int entry) {
        plugIn(SimBridge.FT232H);
        try (Bridge bridge = Bridges.open(spec + ",driver=vendor")) {
            assertThat(bridge.id().location()).isEqualTo(location);
            assertThat(driver.call("last_opened")).isEqualTo(entry);
        }
    }

    @Test
    void aCh347tInAnotherModeIsNamed() {
        String programmer = plugIn(SimBridge.CH347);
        driver.call("toggle_jtag_mode");
        try {
            assertThat(TestChip.failureOf(programmer)).hasMessageContainingAll("wch-1", "mode 1");
        } finally {
            driver.call("toggle_jtag_mode");
        }
    }
}
