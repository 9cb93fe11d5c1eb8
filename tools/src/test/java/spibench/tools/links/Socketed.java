package spibench.tools.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import spibench.bridge.Wiring;
import spibench.core.Numbers;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.sim.serprog.Firmware;
import spibench.testkit.Bytes;
import spibench.tools.Cli;

/** A small flash full of old data on a simulated bridge, and the write that every link must get right. */
final class Socketed {
    static final int SIZE = Numbers.MIB;

    final byte[] cells = Bytes.noise(SIZE, 1);
    final Bench bench;

    Socketed(SimBridge kind, String... faults) {
        NorChip chip = new NorChip(NorModel.ordinary("W25Q80", 0xEF4014, SIZE), ByteBuffer.wrap(cells), Faults.NONE);
        bench = new Bench(kind, chip, Faults.of(faults), Wiring.DEFAULT);
    }

    Firmware firmware(Firmware.Traits traits) {
        return new Firmware(bench.open().spi(Wiring.DEFAULT), traits);
    }

    /** Writes across a sector boundary, so that old bytes must be read, erased and put back. */
    void assertWritesThrough(String programmer, Path folder) throws IOException {
        byte[] data = Bytes.noise(5000, 2);
        byte[] expected = Bytes.patched(cells, 0x1F01, data);
        Path file = Files.write(folder.resolve("data.bin"), data);
        new Cli(folder)
                .run("-p", programmer, "flash", "write", file, "--offset", 0x1F01)
                .exits(0);
        assertThat(cells).isEqualTo(expected);
        assertThat(bench.violations()).isEmpty();
    }
}
