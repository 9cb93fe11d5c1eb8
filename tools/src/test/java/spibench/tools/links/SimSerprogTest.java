package spibench.tools.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.core.Numbers;
import spibench.sim.serprog.SerprogServer;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;
import spibench.tools.Cli;

/** {@code sim serprog} as a process of its own, with unmodified flashrom as its client. */
class SimSerprogTest {
    @TempDir
    Path folder;

    @Test
    void flashromProbesWritesAndVerifies() throws IOException, InterruptedException {
        OutsideProgram flashrom = OutsideProgram.require("flashrom");
        byte[] old = Bytes.noise(Numbers.MIB, 1);
        Path chip = Files.write(folder.resolve("chip.bin"), old);
        Path wanted = Files.write(folder.resolve("new.bin"), Bytes.patched(old, 0x1234, Bytes.noise(70_000, 2)));
        Process server = OwnProcess.of(folder, List.of(), "-p", "sim:image=" + chip, "-c", "w25q80", "sim", "serprog")
                .start();
        try {
            Matcher programmer = Pattern.compile("serprog:ip=\\S+")
                    .matcher(server.errorReader().readLine());
            assertThat(programmer.find()).isTrue();
            assertThat(flashrom.output("-p", programmer.group())).contains("Found Winbond flash chip \"W25Q80");
            assertThat(flashrom.output("-p", programmer.group(), "-w", wanted.toString()))
                    .contains("VERIFIED");
            server.toHandle().destroy();
            assertThat(server.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(server.errorReader().lines()).as("the chip's objections").isEmpty();
            assertThat(server.inputReader().readLine()).startsWith("Stopped.");
        } finally {
            server.destroyForcibly();
        }
        assertThat(chip).hasSameBinaryContentAs(wanted);
    }

    @Test
    void refusesRealBridgesAndPortsInUse() {
        Cli cli = new Cli(folder);
        assertThat(cli.run("sim", "serprog", "-p", "ch341a").exits(2).err()).contains("only the simulator");
        try (SerprogServer first = SerprogServer.start(0, (in, out) -> {})) {
            assertThat(cli.run("sim", "serprog", "-c", "w25q80", "--port", first.port())
                            .exits(2)
                            .err())
                    .contains("Cannot listen on port " + first.port());
        }
    }
}
