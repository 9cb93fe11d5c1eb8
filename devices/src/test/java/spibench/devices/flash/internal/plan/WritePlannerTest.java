package spibench.devices.flash.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import spibench.devices.Range;
import spibench.devices.chip.BusyTime;
import spibench.devices.chip.Eraser;
import spibench.devices.chip.Programming;
import spibench.devices.flash.internal.plan.Steps.Erase;
import spibench.devices.image.Image;
import spibench.testkit.Bytes;

/** The planner against a plain byte array, on a tiny chip: pages of 4, and erases of 16, 64 and 128 bytes. */
class WritePlannerTest {
    private static final int SIZE = 256;
    private static final Range CHIP = new Range(0, SIZE);
    private static final Programming GEOMETRY = new Programming(
            4,
            time(1),
            List.of(new Eraser(0x20, 16, time(45)), new Eraser(0x52, 64, time(100)), new Eraser(0xD8, 128, time(150))),
            0,
            false);

    private static BusyTime time(int millis) {
        return new BusyTime(Duration.ofMillis(millis), Duration.ofMillis(millis));
    }

    /** Old contents and a sparse image, mixing runs that are equal, only clear bits, are blank, or are new. */
    private record Case(Image old, Image wanted) {
        static Case of(long seed) {
            Random random = new Random(seed);
            byte[] old = Bytes.noise(SIZE, seed);
            int blank = random.nextInt(SIZE);
            Arrays.fill(old, blank, Math.min(SIZE, blank + random.nextInt(80)), (byte) 0xFF);
            List<Image> runs = new ArrayList<>();
            for (int at = random.nextInt(40); at < SIZE; ) {
                byte[] run = Arrays.copyOfRange(old, at, Math.min(SIZE, at + 1 + random.nextInt(90)));
                int kind = random.nextInt(5);
                for (int i = 0; i < run.length; i++) {
                    run[i] = (byte)
                            (kind == 0
                                    ? run[i]
                                    : kind == 1 ? run[i] & random.nextInt() : kind == 2 ? 0xFF : random.nextInt());
                }
                runs.add(Image.of(at, run));
                at += run.length + (random.nextBoolean() ? 0 : random.nextInt(50));
            }
            return new Case(Image.of(0, old), Image.union(runs));
        }

        Steps plan(Range erasable) {
            WritePlanner planner = new WritePlanner(GEOMETRY, erasable::contains, Duration.ZERO);
            List<Erase> erases = planner.erases(old, wanted);
            Image kept = Image.union(WritePlanner.neighbours(erases, wanted).stream()
                    .map(old::within)
                    .toList());
            return planner.plan(erases, old, wanted, kept);
        }

        byte[] expected() {
            byte[] bytes = old.bytes(CHIP);
            wanted.copyOnto(0, bytes);
            return bytes;
        }

        boolean needsErase(Range range) {
            byte[] before = old.bytes(CHIP);
            byte[] after = expected();
            return IntStream.range(range.start(), range.end()).anyMatch(i -> (after[i] & ~before[i]) != 0);
        }
    }

    @Property(seed = "1", tries = 1000)
    void thePlanGivesTheImageKeepsTheRestAndVerifiesAllItTouches(@ForAll long seed) {
        Case sample = Case.of(seed);
        Steps plan = sample.plan(CHIP);
        byte[] cells = sample.old().bytes(CHIP);
        Image source = Image.union(Stream.concat(
                        Stream.of(sample.wanted()),
                        WritePlanner.neighbours(plan.erases(), sample.wanted()).stream()
                                .map(sample.old()::within))
                .toList());
        for (Erase erase : plan.erases()) {
            assertThat(erase.range().start() % erase.eraser().size()).isZero();
            assertThat(plan.verified()).anyMatch(range -> range.contains(erase.range()));
            Arrays.fill(cells, erase.range().start(), erase.range().end(), (byte) 0xFF);
        }
        for (Range page : plan.programs()) {
            assertThat(page.split(GEOMETRY.pageSize())).hasSize(1);
            assertThat(source.rangesIn(page))
                    .allMatch(part -> plan.verified().stream().anyMatch(range -> range.contains(part)));
            byte[] earlier = cells.clone();
            byte[] data = source.bytes(page);
            for (int i = 0; i < data.length; i++) {
                cells[page.start() + i] &= data[i];
            }
            assertThat(cells).as("a program that changes nothing").isNotEqualTo(earlier);
        }
        assertThat(cells).isEqualTo(sample.expected());
    }

    @Property(seed = "2")
    void nothingIsErasedWithoutNeedOrOutsideTheErasableArea(@ForAll long seed) {
        Range erasable = new Range(0, 80);
        Case whole = Case.of(seed);
        Case sample = new Case(whole.old(), whole.wanted().within(erasable));
        assertThat(sample.plan(erasable).erases())
                .allMatch(erase -> sample.needsErase(erase.range()) && erasable.contains(erase.range()));
    }

    @Property(seed = "3")
    void noOtherMixOfErasesIsCheaper(@ForAll long seed) {
        Case sparse = Case.of(seed);
        Case sample = new Case(sparse.old(), Image.of(0, sparse.expected()));
        List<Range> blocks =
                Stream.concat(CHIP.split(128).stream(), CHIP.split(64).stream()).toList();
        long cheapest = IntStream.range(0, 1 << blocks.size())
                .mapToLong(mix -> millis(
                        sample,
                        IntStream.range(0, blocks.size())
                                .filter(i -> (mix >> i & 1) != 0)
                                .mapToObj(blocks::get)
                                .toList()))
                .min()
                .orElseThrow();
        assertThat(sample.plan(CHIP).estimate()).isEqualTo(Duration.ofMillis(cheapest));
    }

    /** What it costs to erase these blocks, and by sector whatever else must be. */
    private static long millis(Case sample, List<Range> blocks) {
        long millis = blocks.stream()
                .mapToLong(block -> block.length() == 128 ? 150 : 100)
                .sum();
        for (Range sector : CHIP.split(16)) {
            boolean inBlock = blocks.stream().anyMatch(block -> block.contains(sector));
            boolean bySector = !inBlock && sample.needsErase(sector);
            Image base = inBlock || bySector ? Image.EMPTY : sample.old();
            millis += (bySector ? 45 : 0)
                    + sector.split(4).stream()
                            .filter(page -> !Arrays.equals(
                                    base.bytes(page), sample.wanted().bytes(page)))
                            .count();
        }
        return millis;
    }
}
