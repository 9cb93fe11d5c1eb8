package spibench.tools.usecase.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.bridge.Wiring;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.station.Event;
import spibench.station.LineSocket;
import spibench.station.Shift;
import spibench.station.Station;
import spibench.station.StationSettings;
import spibench.station.recipe.FlashJob;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.station.records.Filter;
import spibench.station.records.Records;
import spibench.station.records.Summary;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Result;
import spibench.testkit.Bytes;
import spibench.tools.usecase.connect.SimulatedChip;

/**
 * Runs a line with random faults and looks into every chip that passes. {@code -Dsoak.units=10000} makes it the full
 * soak, which also compares the heap early and late.
 */
class SoakTest {
    private static final int UNITS = Integer.getInteger("soak.units", 200);
    private static final int UNITS_TO_JUDGE_MEMORY = 5000;
    private static final int SOCKETS = 8;
    private static final double FAULT_RATE = 0.2;
    private static final byte[] LOGO = Bytes.noise(2000, 1);
    private static final Range SERIAL = new Range(0x7F000, 8);

    private final Map<String, ChipTray> trays = new ConcurrentHashMap<>();
    private final BitSet serialsOnPassedChips = new BitSet(UNITS + 1);
    private final List<String> wrongs = new ArrayList<>();
    private final List<Long> heapKib = new ArrayList<>();
    private int finished;

    @Test
    void noSerialRepeatsAndNoWrongChipPasses(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("logo.bin"), LOGO);
        Recipe recipe = Recipe.read(
                Files.writeString(
                        folder.resolve("recipe.toml"),
                        "chip = 'gt32l32s0140'\nimage = 'logo.bin'\nsettle_ms = 0\n[serial]\naddress = 0x7F000\nformat = 'SN%06d'"));
        List<LineSocket> sockets = sockets((FlashJob) recipe.job());
        Database database = Database.file(folder.resolve("soak.db"));
        StationSettings settings = new StationSettings(
                "soak",
                database,
                StationSettings.Goal.count(UNITS),
                Wiring.DEFAULT,
                Optional.empty(),
                folder,
                Duration.ofMillis(1),
                Optional.empty());
        try (Station station = Station.start(recipe, () -> sockets, settings, new Shift("", ""), this::inspect)) {
            assertThat(station.awaitEnd(Duration.ofSeconds(UNITS))).isTrue();
            assertThat(station.snapshot().failure()).isEmpty();
        }
        Records records = Records.select(database, Filter.ALL);
        Summary summary = records.summary();
        List<String> issued = new ArrayList<>();
        records.forEach(unit -> Optional.ofNullable(unit.serial()).ifPresent(issued::add));

        assertThat(wrongs).isEmpty();
        assertThat(issued).doesNotHaveDuplicates();
        assertThat(summary.totals().judged()).isEqualTo(UNITS);
        assertThat(summary.totals().passed()).isEqualTo(serialsOnPassedChips.cardinality());
        assertThat(summary.causes())
                .extracting(Summary.CauseCount::cause)
                .contains("wrong-chip", "shorted", "stays-busy");
        if (UNITS >= UNITS_TO_JUDGE_MEMORY) {
            System.out.println(
                    summary.totals() + "\n" + summary.causes() + "\nHeap in KiB after each tenth: " + heapKib);
            assertThat(heapKib.get(heapKib.size() - 2)).isLessThan(heapKib.get(1) + 2048);
        }
    }

    private List<LineSocket> sockets(FlashJob job) {
        SimulatedChip chip = new SimulatedChip(job.chip());
        byte[] factory = chip.factoryContents();
        List<LineSocket> sockets = new ArrayList<>();
        for (int number = 0; number < SOCKETS; number++) {
            SimBridge bridge = SimBridge.values()[number % 2];
            ChipTray tray = new ChipTray(chip, factory, job, Faults.NONE, new SplittableRandom(number), FAULT_RATE);
            trays.put("s" + number, tray);
            sockets.add(new SimulatedSocket(
                    "s" + number, tray, new OperatorPace(() -> Duration.ZERO, false), part -> new Bench(bridge, part)));
        }
        return sockets;
    }

    /** Called on the socket's thread, while its chip is still seated. */
    private void inspect(Event event) {
        if (!(event instanceof Event.UnitFinished done)) {
            return;
        }
        UnitRecord unit = done.unit();
        ChipTray tray = trays.get(unit.socket());
        boolean wrong = unit.result() == Result.PASS ? !isAsRecorded(tray, unit) : tray.flaw() == ChipTray.Flaw.NONE;
        if (wrong) {
            wrongs.add(tray.flaw() + ": " + unit);
        }
        if (UNITS >= UNITS_TO_JUDGE_MEMORY && ++finished % (UNITS / 10) == 0) {
            ManagementFactory.getMemoryMXBean().gc();
            heapKib.add(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / Numbers.KIB);
        }
    }

    private boolean isAsRecorded(ChipTray tray, UnitRecord unit) {
        String onChip = new String(tray.contents(SERIAL), StandardCharsets.ISO_8859_1);
        if (tray.flaw() == ChipTray.Flaw.OTHER_MODEL || !onChip.equals(unit.serial())) {
            return false;
        }
        int number = Integer.parseInt(onChip.substring(2));
        boolean repeated = serialsOnPassedChips.get(number);
        serialsOnPassedChips.set(number);
        return !repeated && Arrays.equals(tray.contents(new Range(0, LOGO.length)), LOGO);
    }
}
