package spibench.tools.links;

import org.junit.jupiter.api.AfterEach;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.discovery.Bridges;
import spibench.testkit.Bytes;
import spibench.tools.Cli;
import java.nio.file.Files;
import spibench.sim.serprog.Firmware;
import java.io.IOException;
import java.util.Optional;
import spibench.testkit.OutsideProgram;
import java.nio.file.Path;
import spibench.sim.serprog.SerprogServer;
import spibench.sim.SimBridge;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import spibench.bridge.Wiring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Our client through jSerialComm and a pseudo-terminal, which socat joins to the simulated board. */
@EnabledOnOs(OS.LINUX)
class SerialPortTest {
    @TempDir
    Path folder;

    private final Socketed chip = new Socketed(SimBridge.FT232H);
    private final SerprogServer server = SerprogServer.start(0, chip.firmware(Firmware.Traits.FULL)::serve);
    private Optional<Process> socat = Optional.empty();

    /** The terminal is left in its cooked default, as a real port is. */
    private String plugIn() throws IOException {
        Path port = folder.resolve("tty");
        Process process = OutsideProgram.require("socat")
                .command("-d", "-d", "PTY,link=" + port, "TCP:127.0.0.1:" + server.port() + ",nodelay")
                .start();
        socat = Optional.of(process);
        assertThat(process.errorReader().lines().anyMatch(line -> line.contains("starting data transfer"))).isTrue();
        return "serprog:dev=" + port + ":115200";
    }

    @AfterEach
    void unplug() {
        socat.ifPresent(process -> process.destroyForcibly().onExit().join());
        server.close();
    }

    @Test
    void writesTheChip() throws IOException {
        chip.assertWritesThrough(plugIn(), folder);
    }

    @Test
    void aPortThatVanishesIsLost() throws IOException {
        try (Bridge bridge = Bridges.open(plugIn())) {
            SpiBus bus = bridge.spi(Wiring.DEFAULT);
            unplug();
            assertThat(catchThrowableOfType(BridgeException.class, () -> bus.run(new SpiBatch().transfer(Bytes.hex("9f"), 3))).reason())
                    .isEqualTo(BridgeException.Reason.LOST);
        }
    }

    @Test
    void aPortInUseIsBusy() throws IOException {
        String programmer = plugIn();
        try (Bridge job = Bridges.open(programmer)) {
            assertThat(new Cli(folder).run("doctor", "-p", programmer).exits(3).err())
                    .contains(job.id().location() + " is busy");
        }
    }

    @Test
    void aMissingPortIsAbsentAndAFileIsLeftAlone() throws IOException {
        Cli cli = new Cli(folder);
        assertThat(cli.run("flash", "probe", "-p", "serprog:dev=" + folder.resolve("none")).exits(3).err())
                .contains("does not exist");
        Path file = Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThat(cli.run("flash", "probe", "-p", "serprog:dev=" + file).exits(3).err()).contains("serial port");
        assertThat(file).hasContent("mine");
    }
}
