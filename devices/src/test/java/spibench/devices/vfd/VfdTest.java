package spibench.devices.vfd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static spibench.devices.vfd.TubeOnBench.text;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.Signal;
import spibench.sim.vfd.Glow;
import spibench.sim.vfd.Tube;

class VfdTest {
    private final TubeOnBench rig = TubeOnBench.of();
    private final Vfd vfd = rig.vfd();

    @ParameterizedTest
    @CsvSource({
        "FT232H, 50, reset=AD7",
        "FT232H, 500, reset=AD7",
        "FT232H, 50, reset=none",
        "FT232H, 50, clk=AD0",
        "CH341A, 50, reset=D1",
        "CH341A, 500, reset=D1",
        "CH341A, 500, reset=none"
    })
    void randomFramesArriveInTimeAndLeaveTheLinesHigh(SimBridge bridge, int step, String pins) {
        TubeOnBench tube = TubeOnBench.of(bridge, Wiring.parse(pins), "step:" + step);
        Random random = new Random(step);
        tube.vfd().init(text(""), 1);
        for (int i = 0; i < 5; i++) {
            List<Dots> patterns = Stream.generate(() -> new Dots(random.nextLong() >>> 29))
                    .limit(7)
                    .toList();
            List<Dots> cells = random.ints(12, 0, 7).mapToObj(patterns::get).toList();
            List<Icon> icons = Stream.of(Icon.values())
                    .filter(icon -> random.nextBoolean())
                    .toList();
            VfdFrame frame = VfdFrame.of(cells, icons, GlyphSlots.EMPTY);
            tube.vfd().show(frame);
            assertThat(tube.cells()).isEqualTo(cells);
            assertThat(tube.shows(frame)).isTrue();
        }
        assertThat(tube.bench().violations()).isEmpty();
        assertThat(Signal.values()).allMatch(tube.bench().board().wires()::isHigh);
    }

    @Test
    void aFullUpdateIsOneTransferNearTheDatasheetsMinimum() {
        Cost small = costOf(() -> vfd.dim(1));
        Cost full = costOf(() -> vfd.show(text("żłęąůť`", Icon.values())));
        assertThat(full.transfers()).isEqualTo(small.transfers());
        // The difference leaves out USB's latency. The update is eight glyphs, DCRAM and ADRAM.
        double least = leastNanos(8 + 2, 8 * 6 + 2 * 14) - leastNanos(1, 2);
        assertThat((full.virtualNanos() - small.virtualNanos()) / least).isBetween(1.0, 1.3);
    }

    @ParameterizedTest
    @CsvSource({"50, 20", "500, 2", "30000, 2"})
    void theClockIsNoFasterThanAskedNorThanTheTubeAllows(int kilohertz, int leastPeriodMicros) {
        Bench bench = new Bench(SimBridge.FT232H, new Tube(Faults.NONE), Faults.NONE, Wiring.DEFAULT);
        Vfd clocked = new Vfd(bench.open().lines(Vfd.LINES, Wiring.DEFAULT), Frequency.kilohertz(kilohertz));
        Duration before = bench.elapsed();
        clocked.show(text("Hi"));
        int bits = Byte.SIZE * (6 + 14 + 14);
        assertThat(bench.elapsed().minus(before)).isGreaterThan(Duration.ofNanos(1000L * leastPeriodMicros * bits));
        assertThat(bench.violations()).isEmpty();
    }

    private record Cost(long transfers, long virtualNanos) {}

    private Cost costOf(Runnable work) {
        Bench bench = rig.bench();
        Cost before = new Cost(bench.usb().transfers(), bench.elapsed().toNanos());
        work.run();
        return new Cost(
                bench.usb().transfers() - before.transfers(), bench.elapsed().toNanos() - before.virtualNanos());
    }

    /** Seven clock periods a byte; tDOFF and tCW between bytes; tCSS, tCSH and tCSW a command. */
    private static int leastNanos(int commands, int bytes) {
        return bytes * 14_000 + (bytes - commands) * 2_700 + commands * 3_000;
    }

    @Test
    void textNeedsNoSetUp() {
        vfd.text("21.5°C", Icon.USB);
        assertThat(rig.shows(text("21.5°C", Icon.USB))).isTrue();
    }

    @Test
    void eachIconLightsAloneAndFully() {
        assertThat(Icon.values()).hasSize(41);
        for (Icon icon : Icon.values()) {
            vfd.init(text("", icon), Vfd.BRIGHTEST);
            assertThat(rig.tube().glow().litIcons()).containsExactly(icon.id());
            assertThat(rig.tube().glow().icons()).containsEntry(icon.id(), 1.0);
        }
    }

    @Test
    void everyCharacterLooksOnTheTubeAsTheLibrarySays() {
        int[] known = IntStream.range(0, 0x2700)
                .filter(character ->
                        CharacterSet.of(vfd.model()).find(character).isPresent())
                .toArray();
        assertThat(known.length).isGreaterThan(450);
        vfd.init(text(""), Vfd.BRIGHTEST);
        for (int at = 0; at < known.length; at += GlyphSlots.COUNT) {
            String text = new String(known, at, Math.min(GlyphSlots.COUNT, known.length - at));
            vfd.show(text(text));
            assertThat(rig.cells()).as(text).isEqualTo(text(text).cells());
        }
    }

    @Test
    void settingsKeepWhatIsShown() {
        VfdFrame frame = text("a`b", Icon.REC, Icon.COLON2);
        vfd.init(frame, Vfd.BRIGHTEST);
        vfd.standby(true);
        assertThat(rig.shows(text(""))).isTrue();
        vfd.standby(false);
        vfd.light(Light.OFF);
        assertThat(rig.shows(text(""))).isTrue();
        vfd.light(Light.ON);
        assertThat(rig.cells()).containsOnly(Dots.FULL);
        vfd.light(Light.NORMAL);
        vfd.storeGlyph(0, Dots.FULL);
        vfd.dim(60);
        assertThat(rig.shows(frame)).isTrue();
        assertThat(rig.tube().glow().icons()).containsEntry("rec", 0.25);
    }

    @Test
    void grayReachesOnlyItsOutputsAndCells() {
        vfd.init(text("████████████", Icon.values()), Vfd.BRIGHTEST);
        vfd.gray(new Gray(Map.of(Gray.Output.DOTS, 120, Gray.Output.COLONS, 60), Gray.parseCells("0,6-7")));
        Glow glow = rig.tube().glow();
        assertThat(List.of(glow.dot(4, 0, 0), glow.dot(5, 0, 0), glow.dot(6, 0, 0)))
                .containsExactly(1.0, 0.5, 0.5);
        assertThat(glow.icons())
                .containsAllEntriesOf(Map.of("rec", 0.5, "colon1", 0.25, "colon2", 1.0, "padlock", 1.0));
        vfd.gray(new Gray(Map.of(Gray.Output.ICONS, 30), Set.of(6)));
        assertThat(rig.tube().glow().icons()).containsAllEntriesOf(Map.of("rec", 1.0, "colon1", 1.0, "padlock", 0.125));
    }

    @Test
    void initNeedsNoResetToUndoEverySetting() {
        TubeOnBench tube = TubeOnBench.of(SimBridge.CH341A, Wiring.parse("reset=none"));
        tube.vfd().init(text("old", Icon.values()), 0);
        tube.vfd().gray(new Gray(Map.of(Gray.Output.DOTS, 0), Gray.parseCells("0-12")));
        tube.vfd().light(Light.ON);
        tube.vfd().standby(true);
        tube.vfd().init(text("new"), 100);
        assertThat(tube.shows(text("new"))).isTrue();
        assertThatThrownBy(tube.vfd()::reset).hasMessageContaining("RESET#");
    }

    @Test
    void aGoodTubeShowsEveryPatternAndEachIconInItsGroup() {
        Set<Icon> lit = EnumSet.noneOf(Icon.class);
        for (TestPattern pattern : TestPattern.all()) {
            pattern.showOn(vfd);
            assertThat(rig.shows(pattern.frame())).as(pattern.name()).isTrue();
            if (pattern.name().startsWith("icons")) {
                lit.addAll(pattern.frame().icons());
            }
        }
        assertThat(lit).containsExactly(Icon.values());
        assertThat(rig.bench().violations()).isEmpty();
    }
}
