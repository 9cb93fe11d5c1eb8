package spibench.tools.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import spibench.core.Numbers;
import spibench.sim.SimBridge;
import spibench.sim.Simulator;
import spibench.sim.serprog.Firmware;
import spibench.sim.serprog.SerprogServer;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;
import spibench.tools.Cli;

/** The commands on a serprog board. */
@EnabledOnOs(OS.LINUX)
class SerprogCommandsTest {
    @TempDir
    Path folder;

    private final Simulator.Memory chip = Simulator.w25q32(SimBridge.FT232H);
    private final SerprogServer server =
            SerprogServer.start(0, new Firmware(chip.open().spi(), Firmware.Traits.FULL)::serve);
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
    void writesAcrossASectorsEnd() throws IOException {
        chip.load(0, Bytes.noise(0x4000, 1));
        byte[] data = Bytes.noise(5000, 2);
        byte[] expected = Bytes.patched(chip.contents(), 0x1F01, data);
        Path file = Files.write(folder.resolve("data.bin"), data);
        new Cli(folder)
                .run("-p", server.programmer(), "flash", "write", file, "--offset", 0x1F01)
                .exits(0);
        assertThat(chip.contents()).isEqualTo(expected);
        assertThat(chip.violations()).isEmpty();
    }

    @Test
    void doctorNamesTheFirmware() {
        assertThat(new Cli(folder)
                        .run("doctor", "-p", server.programmer())
                        .exits(0)
                        .out())
                .contains("TCP, firmware spibench-sim");
    }

    /** jSerialComm's own shutdown hook would close the port under the sector in hand. */
    @Test
    void aSignalLetsTheSectorInHandFinish() throws IOException, InterruptedException {
        chip.load(0, Bytes.noise(Numbers.MIB, 1));
        byte[] before = chip.contents();
        Path file = Files.write(folder.resolve("data.bin"), Bytes.noise(Numbers.MIB - 1, 2));
        Process job = OwnProcess.of(
                        folder, List.of(), "-p", plugIn(), "flash", "write", file.toString(), "--offset", "1")
                .redirectErrorStream(true)
                .start();
        try {
            boolean ended = false;
            while (!ended && Arrays.equals(before, chip.contents())) {
                ended = job.waitFor(10, TimeUnit.MILLISECONDS);
            }
            job.toHandle().destroy();
            assertThat(job.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(job.inputReader().lines())
                    .anyMatch(line -> line.matches(".*(Interrupted before|and verified).*"));
            assertThat(chip.contents()[0]).isEqualTo(before[0]);
        } finally {
            job.destroyForcibly();
        }
    }
}
