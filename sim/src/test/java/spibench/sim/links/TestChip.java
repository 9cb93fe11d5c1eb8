package spibench.sim.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import spibench.bridge.Bridge;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.bridge.discovery.Bridges;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.sim.serprog.Firmware;
import spibench.testkit.Bytes;

/** A small flash full of old data on a simulated bridge, and the write that every link must get right. */
final class TestChip {
    static final int SIZE = Numbers.MIB;

    private static final int SECTOR = 4 * Numbers.KIB;

    final byte[] cells = Bytes.noise(SIZE, 1);
    final Bench bench;

    TestChip(SimBridge kind, String... faults) {
        NorChip chip = new NorChip(NorModel.ordinary("W25Q80", 0xEF4014, SIZE), ByteBuffer.wrap(cells), Faults.NONE);
        bench = new Bench(kind, chip, Faults.of(faults), Wiring.DEFAULT);
    }

    Firmware firmware(Firmware.Traits traits) {
        return new Firmware(bench.open().spi(Wiring.DEFAULT), traits);
    }

    /** Erases a sector, programs it and reads it back between its neighbours, in transactions that fit the link. */
    void assertWritesThrough(String programmer) {
        byte[] data = Bytes.noise(SECTOR, 2);
        byte[] expected = Bytes.patched(cells, SECTOR, data);
        try (Bridge bridge = Bridges.open(programmer)) {
            SpiBus bus = bridge.spi();
            SpiBatch batch = new SpiBatch()
                    .write(Bytes.hex("06"))
                    .write(command(0x20, SECTOR))
                    .pause(Duration.ofMillis(60));
            int piece = Math.min(256, Integer.highestOneBit(bus.longestWrite() - 4));
            for (int at = 0; at < SECTOR; at += piece) {
                byte[] program = Arrays.copyOf(command(0x02, SECTOR + at), 4 + piece);
                System.arraycopy(data, at, program, 4, piece);
                batch.write(Bytes.hex("06")).write(program).pause(Duration.ofMillis(1));
            }
            bus.run(batch);
            assertThat(read(bus, 3 * SECTOR)).isEqualTo(Arrays.copyOf(expected, 3 * SECTOR));
        }
        assertThat(cells).isEqualTo(expected);
        assertThat(bench.violations()).isEmpty();
    }

    /** The first bytes of the chip on this bus. */
    static byte[] read(SpiBus bus, int length) {
        int piece = Math.min(SECTOR, bus.longestRead());
        SpiBatch batch = new SpiBatch();
        for (int at = 0; at < length; at += piece) {
            batch.transfer(command(0x03, at), Math.min(piece, length - at));
        }
        return bus.run(batch);
    }

    /** How opening this programmer and reading the whole chip fails. */
    static SpibenchException failureOf(String programmer) {
        return catchThrowableOfType(SpibenchException.class, () -> {
            try (Bridge bridge = Bridges.open(programmer)) {
                SpiBus bus = bridge.spi();
                for (int round = 0; round < SIZE / SECTOR; round++) {
                    read(bus, SECTOR);
                }
            }
        });
    }

    private static byte[] command(int opcode, int address) {
        return ByteBuffer.allocate(4).putInt(opcode << 24 | address).array();
    }
}
