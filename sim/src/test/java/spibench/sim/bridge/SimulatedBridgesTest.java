package spibench.sim.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import spibench.bridge.BridgeException;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.Violation;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.testkit.Bytes;

class SimulatedBridgesTest {
    private static final Duration TIMEOUT = Duration.ofSeconds(1);

    private final byte[] cells = Bytes.noise(4 << 20, 1);

    private Bench bench(SimBridge kind, String... faults) {
        return new Bench(
                kind,
                new NorChip(NorModel.w25q32(), ByteBuffer.wrap(cells), Faults.NONE),
                Faults.of(faults),
                Wiring.DEFAULT);
    }

    @ParameterizedTest
    @EnumSource
    void aBridgeLeftMidCommandIsRecovered(SimBridge kind) {
        Bench bench = bench(kind, "stale");
        assertThat(bench.open().spi(Wiring.DEFAULT).run(new SpiBatch().transfer(Bytes.hex("9f"), 3)))
                .isEqualTo(Bytes.hex("ef4016"));
        assertThat(bench.violations()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void batchesFarLargerThanTheFifosDoNotDeadlock(SimBridge kind) {
        SpiBus bus = bench(kind).open().spi(Wiring.DEFAULT);
        SpiBatch batch = new SpiBatch();
        for (int page = 0; page < 1000; page++) {
            batch.transfer(
                    ByteBuffer.allocate(4).putInt(0x03000000 + page * 100).array(), 100);
        }
        SpiBus.Pending first = bus.submit(batch);
        assertThat(bus.run(batch)).isEqualTo(first.await()).isEqualTo(Arrays.copyOf(cells, 100_000));
    }

    @ParameterizedTest
    @EnumSource
    void aWaitIsNeverShortAndLittleLonger(SimBridge kind) {
        Bench bench = bench(kind);
        SpiBus bus = bench.open().spi(Wiring.DEFAULT);
        Duration before = bench.usb().hostTime();
        bus.run(new SpiBatch().pause(Duration.ofSeconds(2)));
        assertThat(bench.usb().hostTime().minus(before)).isBetween(Duration.ofSeconds(2), Duration.ofMillis(2120));
    }

    @ParameterizedTest
    @EnumSource
    void aMuteBridgeIsGivenUpOn(SimBridge kind) {
        SpiBus bus = bench(kind, "mute:40").open().spi(Wiring.DEFAULT);
        assertThatThrownBy(() ->
                        IntStream.range(0, 40).forEach(i -> bus.run(new SpiBatch().transfer(Bytes.hex("9f"), 3))))
                .isInstanceOf(BridgeException.class)
                .hasMessageContaining("stopped answering");
    }

    @Test
    void theFt232hStallsWhileNobodyReads() {
        Bench bench = bench(SimBridge.FT232H);
        bench.usb().control(0x0B, 0x0200, 1);
        bench.usb().submitOut(Bytes.hex("20 ff 0f 80 00 ff"));
        assertThat(bench.board().outputs()).isZero();
        bench.usb().submitIn(8192);
        assertThat(bench.board().outputs()).isEqualTo(0xFF);
        assertThat(bench.usb().awaitIn(TIMEOUT)).hasSize(4096 + 9 * 2).startsWith(0x32, 0x60);
    }

    @Test
    void theFt232hObjectsToModeThree() {
        Bench bench = bench(SimBridge.FT232H);
        bench.usb().control(0x0B, 0x0200, 1);
        bench.usb().submitOut(Bytes.hex("80 01 0b 11 00 00 9f"));
        assertThat(bench.violations()).extracting(Violation::rule).contains("MPSSE mode 1 or 3");
    }

    @Test
    void theCh341aTakesPaddingWithoutEndAsSamples() {
        Bench bench = bench(SimBridge.CH341A);
        bench.usb().submitIn(32);
        bench.usb().submitOut(Arrays.copyOf(Bytes.hex("ab b7"), 33));
        assertThat(bench.usb().awaitIn(TIMEOUT)).hasSize(30);
        assertThat(bench.violations()).extracting(Violation::rule).containsExactly("unknown CH341A command");
    }
}
