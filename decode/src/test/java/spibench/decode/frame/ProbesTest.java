package spibench.decode.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.decode.Scope;
import spibench.decode.capture.Capture;
import spibench.decode.capture.Channel;
import spibench.decode.display.LcdDecoder;
import spibench.decode.display.VfdDecoder;
import spibench.decode.memory.MemoryTraffic;

class ProbesTest {
    private static final List<Integer> IN_ORDER = List.of(0, 1, 2, 3);

    @ParameterizedTest
    @ValueSource(
            strings = {"nCS SCLK SI SO", "flash_cs_n SPI_CLK COPI CIPO", "/SS Clock IO0 IO1", "Enable SCK1 MOSI MISO"})
    void knowsTheUsualNames(String names) throws IOException {
        Probes probes = find(flash().rewired(IN_ORDER, names.split(" ")), MemoryTraffic.BUS, Map.of());

        assertThat(channels(probes)).isEqualTo(names);
        assertThat(probes.probes()).extracting(Probes.Probe::basis).containsOnly(Probes.Basis.NAME);
    }

    @Test
    void findsEachKindOfPartAmongNumberedChannelsInAnyOrder() throws IOException {
        Scope lcd = new Scope()
                .phase(7000)
                .rest(7000)
                .frame("100 00000001 0", "")
                .frame("101 000101 1000", "")
                .frame("110 000101 r1000", "");
        Scope vfd = new Scope()
                .phase(2000)
                .rest(2000)
                .set(Scope.EXTRA, false)
                .rest(200_000)
                .set(Scope.EXTRA, true)
                .rest(3_000_000)
                .lsbFirst("E0 0C")
                .lsbFirst("21 48 69");
        Map<Bus, Scope> captures = Map.of(MemoryTraffic.BUS, flash(), LcdDecoder.BUS, lcd, VfdDecoder.BUS, vfd);
        Random random = new Random(1);
        for (int round = 0; round < 10; round++) {
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
            Collections.shuffle(order, random);
            for (Map.Entry<Bus, Scope> capture : captures.entrySet()) {
                Scope numbered = capture.getValue().rewired(order, "0", "1", "2", "3", "4", "5");

                assertThat(channels(find(numbered, capture.getKey(), Map.of())))
                        .isEqualTo(IN_ORDER.stream()
                                .map(wire -> "" + order.indexOf(wire))
                                .collect(Collectors.joining(" ")));
            }
        }
    }

    @Test
    void namesThatAreSwappedYieldToTheActivity() throws IOException {
        Scope swapped = flash().rewired(IN_ORDER, "CS", "CLK", "MISO", "MOSI");

        assertThat(channels(find(swapped, MemoryTraffic.BUS, Map.of()))).isEqualTo("CS CLK MISO MOSI");
    }

    @Test
    void anotherBusWithUsualNamesIsPassedOver() throws IOException {
        Scope both = flash().rewired(List.of(0, 1, 2, 3, 4), "D0", "D1", "D2", "D3", "SCL");

        assertThat(channels(find(both, MemoryTraffic.BUS, Map.of()))).isEqualTo("D0 D1 D2 D3");
    }

    @Test
    void anotherPartsChipSelectIsNoReset() throws IOException {
        Scope shared = new Scope("0", "1", "2", "3").phase(2000).rest(2000).lsbFirst("21 48");
        shared.set(Scope.EXTRA, false)
                .rest(9000)
                .set(Scope.EXTRA, true)
                .rest(9000)
                .lsbFirst("22 69");

        assertThat(find(shared, VfdDecoder.BUS, Map.of()).on(Line.RESET)).isEmpty();
    }

    @Test
    void aTriggeredCaptureOfOneFrameIsEnough() throws IOException {
        Scope whole = Scope.flash().spi("03 001234", "5A0381C3").rewired(IN_ORDER, "a", "b", "c", "d");
        long trigger = Scope.read(whole.vcd()).channels().get(0).cursor().next() / 1000;
        Capture triggered = Scope.read(whole.sampled(trigger, whole.now(), 1).vcd());

        assertThat(triggered.channels().get(0).startsHigh()).isFalse();
        assertThat(channels(Probes.find(triggered, MemoryTraffic.BUS, Map.of(), true)))
                .isEqualTo("a b c d");
    }

    @Test
    void aSpareChannelIsMisoOnlyIfItStaysHigh() throws IOException {
        String blank = Scope.flash()
                .spi("03 001234", "FFFF")
                .rewired(IN_ORDER, "a", "b", "c", "d")
                .csv();

        assertThat(miso(blank.replaceAll("(?m)[01]$", "1"))).isPresent();
        assertThat(miso(blank.replaceAll("(?m)[01]$", "0"))).isEmpty();
    }

    private static Optional<Channel> miso(String text) throws IOException {
        return Probes.find(Scope.read(text), MemoryTraffic.BUS, Map.of(), false).on(Line.MISO);
    }

    @Test
    void takesChannelsByNameOrNumber() throws IOException {
        Scope scope = flash().rewired(IN_ORDER, "Channel_4", "Channel_5", "Channel_6", "Channel_7");

        assertThat(channels(find(scope, MemoryTraffic.BUS, Map.of("cs", "channel 4", "sck", "5", "miso", "none"))))
                .isEqualTo("Channel_4 Channel_5 Channel_6");
        assertThatThrownBy(() -> find(scope, MemoryTraffic.BUS, Map.of("cs", "X")))
                .hasMessageContaining("Channel_4, Channel_5");
        assertThatThrownBy(() -> find(scope, MemoryTraffic.BUS, Map.of("rd", "4")))
                .hasMessageContaining("cs, clk, mosi, miso");
        assertThatThrownBy(() -> find(scope, MemoryTraffic.BUS, Map.of("cs", "4", "clk", "4")))
                .hasMessageContaining("two lines");
    }

    @Test
    void refusesToGuessWithoutTraffic() {
        assertThatThrownBy(() -> find(new Scope("a", "b", "c").rest(5).set(0, false), MemoryTraffic.BUS, Map.of()))
                .hasMessageContaining("The capture has: a, b, c.");
    }

    private static Scope flash() {
        return Scope.flash().spi("9F", "EF4016").spi("03 001234", "5A0381C3");
    }

    private static Probes find(Scope scope, Bus bus, Map<String, String> given) throws IOException {
        return Probes.find(Scope.read(scope.vcd()), bus, given, false);
    }

    private static String channels(Probes probes) {
        return probes.probes().stream().map(probe -> probe.channel().name()).collect(Collectors.joining(" "));
    }
}
