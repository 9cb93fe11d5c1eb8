package spibench.sim.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Bridge;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Waveform;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.core.Numbers;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.testkit.Bytes;

/** Each encoder on simulated bridges that behave as the unkinder real ones may. */
class BridgeQuirksTest {
    private static final byte[] CELLS = Bytes.noise(NorModel.w25q32().size(), 1);

    private static Bench bench(SimBridge kind, String faults, Wiring wiring) {
        return new Bench(
                kind, new NorChip(NorModel.w25q32(), ByteBuffer.wrap(CELLS), Faults.NONE), Faults.of(faults), wiring);
    }

    @ParameterizedTest
    @CsvSource({
        "FT232H, lost-reply, cs=AD3",
        "CH341A, lost-reply, cs=D0",
        "CH347, lost-reply, cs=SCS0",
        "CH347, stale, cs=CS1",
        "CH347, firmware:0x0140+stale, cs=SCS0",
        "CH347, firmware:0x0140, cs=SCS1",
        "CH347, firmware:0x0341+stale, cs=SCS0",
        "CH347, firmware:0, cs=SCS0"
    })
    void readsAtEveryLengthThatChangesTheMessages(SimBridge kind, String faults, String pins) {
        Bench bench = bench(kind, faults, Wiring.parse(pins));
        try (Bridge bridge = bench.open()) {
            SpiBus bus = bridge.spi(Wiring.parse(pins));
            bus.configure(Frequency.megahertz(30), Duration.ofNanos(100));
            for (int length : List.of(1, 503, 504, 507, 508, 1014, 128 * Numbers.KIB + 1)) {
                assertThat(bus.run(new SpiBatch().transfer(Bytes.hex("03000000"), length)))
                        .isEqualTo(Arrays.copyOf(CELLS, length));
            }
            byte[] longCommand = Bytes.patched(new byte[1004], 0, Bytes.hex("03"));
            assertThat(bus.run(new SpiBatch().transfer(longCommand, 2)))
                    .isEqualTo(Arrays.copyOfRange(CELLS, 1000, 1002));
        }
        assertThat(bench.violations()).isEmpty();
    }

    @Test
    void aCh347tLightsThreeLampsBesideItsBus() {
        List<Line> lamps = Stream.of("busy", "pass", "fail")
                .map(name -> new Line(name, Line.Role.LAMP))
                .toList();
        Bench bench = bench(SimBridge.CH347, "firmware:0x0140", Wiring.DEFAULT);
        int gpio4 = 1 << 12;
        int gpio6 = 1 << 14;
        int scs1 = 1 << 4;
        try (Bridge bridge = bench.open()) {
            LinePort port = bridge.lines(lamps, Wiring.parse("busy=GPIO4,pass=GPIO6,fail=SCS1"));
            port.play(new Waveform().high(lamps.get(1)));
            assertThat(bridge.spi().run(new SpiBatch().transfer(Bytes.hex("9f"), 3)))
                    .isEqualTo(Bytes.hex("ef4016"));
            assertThat(bench.board().levels() & (gpio4 | gpio6 | scs1)).isEqualTo(gpio6);
            port.play(new Waveform().low(lamps.get(1)).high(lamps.get(2)));
            assertThatThrownBy(() -> bridge.spi(Wiring.parse("cs=SCS1"))).hasMessageContaining("both on SCS1");
        }
        assertThat(bench.board().levels() & (gpio4 | gpio6 | scs1)).isEqualTo(scs1);
        assertThat(bench.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "C204C0 9FFFFFFF, no known driver",
        "C40000, no known driver",
        "CC0800 F8000000 00000000, needs for itself"
    })
    void anOldCh347tObjectsToWhatItLacks(String message, String words) {
        Bench bench = bench(SimBridge.CH347, "firmware:0x0140", Wiring.DEFAULT);
        bench.usb().submitOut(Bytes.hex(message));
        assertThat(bench.violations()).singleElement().asString().contains(words);
    }

    @Test
    void aCh347ObjectsToAMessageBehindAReply() {
        Bench bench = bench(SimBridge.CH347, "firmware:0x0341", Wiring.DEFAULT);
        bench.usb().submitIn(512);
        bench.usb().submitOut(Bytes.hex("CA0100 00"));
        bench.usb().submitOut(Bytes.hex("CA0100 01"));
        assertThat(bench.violations()).singleElement().asString().contains("too early");
    }
}
