package spibench.sim.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.bridge.discovery.Bridges;
import spibench.sim.SimBridge;
import spibench.sim.serprog.Firmware;
import spibench.sim.serprog.SerprogServer;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;

/** Our client through jSerialComm and a pseudo-terminal, which socat joins to the simulated board. */
@EnabledOnOs(OS.LINUX)
class SerialPortTest {
    @TempDir
    Path folder;

    private final TestChip chip = new TestChip(SimBridge.FT232H);
    private final SerprogServer server = SerprogServer.start(0, chip.firmware(Firmware.Traits.FULL)::serve);
    private Optional<Process> socat = Optional.empty();

    /** The terminal is left in its cooked default, as a real port is. */
    private String plugIn() throws IOException {
        Path port = folder.resolve("tty");
        Process process = OutsideProgram.require("socat")
                .command("-d", "-d", "PTY,link=" + port, "TCP:127.0.0.1:" + server.port() + ",nodelay")
                .start();
        socat = Optional.of(process);
        assertThat(process.errorReader().lines().anyMatch(line -> line.contains("starting data transfer")))
                .isTrue();
        return "serprog:dev=" + port + ":115200";
    }

    @AfterEach
    void unplug() {
        socat.ifPresent(process -> process.destroyForcibly().onExit().join());
        server.close();
    }

    @Test
    void writesTheChip() throws IOException {
        chip.assertWritesThrough(plugIn());
    }

    @Test
    void aPortThatVanishesIsLost() throws IOException {
        try (Bridge bridge = Bridges.open(plugIn())) {
            SpiBus bus = bridge.spi(Wiring.DEFAULT);
            unplug();
            assertThat(catchThrowableOfType(
                                    BridgeException.class, () -> bus.run(new SpiBatch().transfer(Bytes.hex("9f"), 3)))
                            .reason())
                    .isEqualTo(BridgeException.Reason.LOST);
        }
    }

    @Test
    void aPortInUseIsBusy() throws IOException {
        String programmer = plugIn();
        try (Bridge job = Bridges.open(programmer)) {
            assertThat(Bridges.checkUp(programmer).failure().orElseThrow())
                    .hasMessageContaining(job.id().location() + " is busy");
        }
    }

    @Test
    void aMissingPortIsAbsentAndAFileIsLeftAlone() throws IOException {
        assertThat(TestChip.failureOf("serprog:dev=" + folder.resolve("none"))).hasMessageContaining("does not exist");
        Path file = Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThat(TestChip.failureOf("serprog:dev=" + file)).hasMessageContaining("serial port");
        assertThat(file).hasContent("mine");
    }
}
