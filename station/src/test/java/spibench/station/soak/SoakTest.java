package spibench.station.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.bridge.Wiring;
import spibench.core.Numbers;
import spibench.sim.SimBridge;
import spibench.station.Event;
import spibench.station.Shift;
import spibench.station.Snapshot;
import spibench.station.Station;
import spibench.station.StationSettings;
import spibench.station.StationSettings.Goal;
import spibench.station.StationSettings.Mode;
import spibench.station.Waiting;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.Sql;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.station.records.Filter;
import spibench.station.records.Records;
import spibench.station.records.Totals;
import spibench.testkit.Bytes;

/**
 * Runs a line with faults, swaps, clones, rework and stalls, and checks every record against the chip itself.
 * {@code -Dsoak.units=10000} makes it the full soak, which also locks the database in each run and compares the heap.
 */
class SoakTest {
    private static final int UNITS = Integer.getInteger("soak.units", 240);
    private static final boolean FULL = UNITS >= 5000;
    private static final int RUNS = FULL ? 20 : 4;
    private static final int SOCKETS = 8;
    private static final String RECIPE =
            "version = 2\nchip = 'w25q80'\nimage = 'firmware.bin'\nsettle_ms = 0\nstop_after_failures = 0\n"
                    + "[serial]\naddress = 0x1800\nformat = 'SN%06d'\noverlay = true";

    @TempDir
    Path folder;

    private final SoakFloor floor = new SoakFloor(UNITS, FULL ? 0.005 : 0.02);

    @Test
    void noSerialRepeatsAndNoWrongChipPasses() throws IOException, SQLException {
        Database database = Database.file(folder.resolve("soak.db"));
        List<Long> heapKib = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            runLine(database, run);
            if (FULL) {
                ManagementFactory.getMemoryMXBean().gc();
                heapKib.add(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / Numbers.KIB);
            }
        }

        Totals totals = Records.select(database, Filter.ALL).summary().totals();
        assertThat(floor.wrongs()).isEmpty();
        assertThat(totals.passed()).isEqualTo(floor.goodUnits());
        assertThat(floor.happenings())
                .containsKeys("passes of kind rework", "failures as duplicate-serial", "failures as contact-lost");
        if (FULL) {
            floor.happenings().forEach((what, count) -> System.out.println(count + " " + what));
            System.out.println(totals + "\nHeap in KiB after each run: " + heapKib);
            // The least of several, since the chips that wait on the floor take a megabyte each and vary in number.
            assertThat(Collections.min(heapKib.subList(RUNS / 2, RUNS)))
                    .isLessThan(Collections.min(heapKib.subList(1, RUNS / 2)) + 8192);
        }
    }

    /** Each run has other firmware, now and then an older one, and every second run takes rework. */
    private void runLine(Database database, int run) throws IOException, SQLException {
        byte[] firmware = Bytes.patched(Bytes.filled(0x1900, 0xFF), 0, Bytes.noise(600, run % 3));
        firmware = Bytes.patched(firmware, 0x1700, Bytes.noise(0x200, run % 3));
        Files.write(folder.resolve("firmware.bin"), firmware);
        Recipe recipe = Recipe.read(Files.writeString(folder.resolve("recipe.toml"), RECIPE));
        boolean rework = run % 2 == 1;
        floor.beginRun(firmware, rework);
        Map<String, SoakSocket> sockets = new LinkedHashMap<>();
        for (int number = 0; number < SOCKETS; number++) {
            sockets.put(
                    "s" + number,
                    new SoakSocket("s" + number, number % 2 == 0 ? SimBridge.FT232H : SimBridge.CH341A, floor));
        }
        StationSettings settings = new StationSettings(
                "soak",
                database,
                Goal.count(UNITS / RUNS),
                Wiring.DEFAULT,
                Optional.empty(),
                folder,
                Duration.ofMillis(1),
                Optional.empty(),
                new StationSettings.Options(rework ? Mode.REWORK : Mode.MAKE, Optional.empty()));
        Consumer<Event> listener = event -> {
            if (event instanceof Event.UnitFinished done) {
                sockets.get(done.unit().socket()).finished(done.unit());
            }
        };
        try (Station station =
                Station.start(recipe, () -> List.copyOf(sockets.values()), settings, new Shift("", ""), listener)) {
            if (FULL) {
                lockUntilPaused(database, station);
            }
            assertThat(station.awaitEnd(Waiting.DEADLINE.plusSeconds(UNITS / RUNS)))
                    .isTrue();
            assertThat(station.snapshot().failure()).isEmpty();
        }
    }

    private void lockUntilPaused(Database database, Station station) throws SQLException {
        Waiting.until("the line is busy", () -> station.snapshot().totals().judged() > SOCKETS);
        try (Connection other = database.engine().connect(Engine.Access.WRITE)) {
            Sql.update(other, database.engine().beginWriting());
            Waiting.until("the line pauses", () -> station.snapshot().stage() != Snapshot.Stage.RUNNING);
            floor.happens("locks of the database", 1);
        }
    }
}
