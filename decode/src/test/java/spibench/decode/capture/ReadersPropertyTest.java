package spibench.decode.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import spibench.core.InputException;
import spibench.decode.Scope;

class ReadersPropertyTest {
    private static final int PERIOD = 40;
    private static final int WIRES = 8;

    @Property(tries = 60, seed = "1")
    void everyFormatGivesBackTheEdges(
            @ForAll @Size(max = 300) List<@IntRange(max = 2000) Integer> moves,
            @ForAll @IntRange(min = 1, max = 4) int unit,
            @ForAll @IntRange(min = 100, max = 5000) int chunk)
            throws IOException {
        Scope scope = draw(moves);
        for (Capture capture : List.of(
                Scope.read(scope.vcd()),
                Scope.read(scope.csv()),
                Scope.read(scope.session(PERIOD, unit, 0)),
                Scope.read(scope.session(PERIOD, unit, chunk)))) {
            assertThat(capture.end()).isEqualTo(scope.now() * 1000);
            for (int wire = 0; wire < WIRES; wire++) {
                Channel channel = capture.channels().get(wire);
                assertThat(channel.name()).isEqualTo("D" + wire);
                assertThat(channel.startsHigh()).isEqualTo((scope.levelsAt(0) >> wire & 1) != 0);
                assertThat(edges(channel)).isEqualTo(scope.edges(wire));
            }
        }
    }

    @Property(tries = 400, seed = "2")
    void damagedTextIsReadOrRefusedByName(
            @ForAll boolean vcd, @ForAll @IntRange(max = 9999) int place, @ForAll byte value, @ForAll boolean cut)
            throws IOException {
        Scope scope = draw(IntStream.range(0, 12).map(i -> 37 * i).boxed().toList());
        byte[] file = (vcd ? scope.vcd() : scope.csv()).getBytes(StandardCharsets.UTF_8);
        try {
            assertThat(Scope.read(damage(file, place, value, cut)).edges()).isLessThan(20);
        } catch (InputException refused) {
            assertThat(refused).hasMessageContaining("capture");
        }
    }

    @Property(tries = 400, seed = "3")
    void aDamagedSessionNeverGivesOtherEdges(
            @ForAll @IntRange(max = 9999) int place, @ForAll byte value, @ForAll boolean cut) throws IOException {
        Scope scope = draw(IntStream.range(0, 40).map(i -> 37 * i).boxed().toList());
        byte[] file = scope.session(PERIOD, 2, 2000);
        try {
            Capture capture = Scope.read(damage(file, place, value, cut));
            for (int wire = 0; wire < WIRES; wire++) {
                assertThat(edges(capture.channels().get(wire))).isEqualTo(scope.edges(wire));
            }
        } catch (InputException refused) {
            assertThat(refused).hasMessageContaining("capture");
        }
    }

    static List<Long> edges(Channel channel) {
        return LongStream.generate(channel.cursor()::next)
                .limit(channel.edges())
                .boxed()
                .toList();
    }

    /** Each move waits for some samples, perhaps none, and toggles a wire. */
    private static Scope draw(List<Integer> moves) {
        Scope scope =
                new Scope(IntStream.range(0, WIRES).mapToObj(wire -> "D" + wire).toArray(String[]::new));
        for (int move : moves) {
            int wire = move % WIRES;
            scope.rest((long) PERIOD * (move / WIRES)).set(wire, (scope.levelsAt(scope.now()) >> wire & 1) == 0);
        }
        return scope.rest(PERIOD);
    }

    private static byte[] damage(byte[] file, int place, byte value, boolean cut) {
        byte[] damaged = Arrays.copyOf(file, cut ? place % file.length + 1 : file.length);
        damaged[place % file.length] = value;
        return damaged;
    }
}
