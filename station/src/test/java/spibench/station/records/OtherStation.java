package spibench.station.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import spibench.core.Message;
import spibench.station.Waiting;
import spibench.station.internal.ledger.Ledger;
import spibench.station.internal.ledger.Outage;
import spibench.station.recipe.Recipe;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.serial.Field;

/** A second process on the same database. It takes serials when told to, prints each, and stays until it is killed. */
final class OtherStation implements AutoCloseable {
    static final Ledger.Place PLACE = new Ledger.Place("1-1", "ft232h", "Ana", "L1");

    static final Outage SILENT_WAIT = new Outage() {
        @Override
        public Duration patience() {
            return Duration.ofSeconds(30);
        }

        @Override
        public void began(Message reason) {}

        @Override
        public void ended() {}

        @Override
        public boolean isAbandoned(boolean idle) {
            return false;
        }
    };

    private static final AtomicLong CLOCK = new AtomicLong(System.currentTimeMillis());

    private final Process process;
    private final Path output;

    OtherStation(String database, Path folder, int serials) throws IOException {
        output = Files.createTempFile(folder, "station", ".txt");
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        OtherStation.class.getName(),
                        database,
                        folder.resolve("recipe.toml").toString(),
                        String.valueOf(serials))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    public static void main(String[] arguments) throws IOException {
        Recipe recipe = Recipe.read(Path.of(arguments[1]));
        try (Ledger ledger =
                Ledger.open(Database.parse(arguments[0], Optional.empty()), "other", recipe, SILENT_WAIT)) {
            System.out.println("ready");
            System.in.read();
            for (int i = 0; i < Integer.parseInt(arguments[2]); i++) {
                System.out.println(reserve(ledger, recipe));
            }
            System.out.println("done");
            System.in.read();
        }
    }

    /** Begins an attempt, gives it a serial and leaves it unfinished. */
    static String reserve(Ledger ledger, Recipe recipe) {
        long attempt = begin(ledger, Instant.ofEpochMilli(CLOCK.incrementAndGet()), PLACE);
        return ledger.issue(attempt, recipe.job().serials().orElseThrow(), Map.of(), Optional.empty())
                .get(Field.SERIAL);
    }

    static long begin(Ledger ledger, Instant time, Ledger.Place place) {
        return ledger.begin(
                        new Ledger.Start(
                                time.atOffset(ZoneOffset.ofHours(8)),
                                place,
                                Kind.NEW,
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty()),
                        0)
                .orElseThrow();
    }

    void awaitReady() {
        await("ready");
    }

    void go() throws IOException {
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
    }

    List<String> awaitSerials() {
        await("done");
        return lines().stream().filter(line -> line.startsWith("SN")).toList();
    }

    /** As {@code kill -9}. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private void await(String word) {
        Waiting.until("the other station is " + word, () -> lines().contains(word) || !process.isAlive());
        assertThat(lines()).contains(word);
    }

    private List<String> lines() {
        try {
            return Files.readAllLines(output);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
