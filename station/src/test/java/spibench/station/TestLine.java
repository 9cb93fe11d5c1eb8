package spibench.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import spibench.bridge.Wiring;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.bench.Judge;
import spibench.devices.image.Image;
import spibench.station.StationSettings.Goal;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.station.records.Filter;
import spibench.station.records.Records;
import spibench.station.records.Summary;
import spibench.station.records.UnitRecord;
import spibench.testkit.Bytes;

/** A folder with a recipe, its image and a database, from which stations are started. */
public final class TestLine {
    public static final int SERIAL_ADDRESS = 0x7F000;
    public static final byte[] LOGO = Bytes.patched(Bytes.noise(3000, 1), 0, new byte[] {0});
    public static final String PLAIN = "chip = 'w25q80'\nimage = 'logo.bin'\nsettle_ms = 0\n";
    public static final String COUNTER = "[serial]\naddress = 0x7F000\nformat = 'SN%06d'\n";

    private final Path folder;
    private final Database database;
    private Recipe recipe;
    private Function<String, Judge> judges;
    private StationSettings.Options options = StationSettings.Options.USUAL;
    private final List<Event.Notice> notices = new CopyOnWriteArrayList<>();
    private Consumer<Event> listener = event -> {};

    public TestLine(Path folder) {
        this(folder, Database.file(folder.resolve("line.db")));
    }

    public TestLine(Path folder, Database database) {
        this.folder = folder;
        this.database = database;
        write("logo.bin", LOGO);
        use(PLAIN + COUNTER);
    }

    public Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Recipe use(String toml) {
        recipe = Recipe.read(write("recipe.toml", toml.getBytes(StandardCharsets.UTF_8)));
        return recipe;
    }

    public Recipe recipe() {
        return recipe;
    }

    Station start(Goal goal, SocketSource sockets) {
        StationSettings settings = new StationSettings(
                "bench",
                database,
                goal,
                Wiring.DEFAULT,
                Optional.empty(),
                folder.resolve("recovery"),
                Duration.ofMillis(2),
                Optional.ofNullable(judges),
                options);
        return Station.start(recipe, sockets, settings, new Shift("Ana", "L1"), event -> {
            if (event instanceof Event.Notice notice) {
                notices.add(notice);
            }
            listener.accept(event);
        });
    }

    void runIn(StationSettings.Mode mode) {
        options = new StationSettings.Options(mode, Optional.empty());
    }

    void give(String serial) {
        options = new StationSettings.Options(options.mode(), Optional.of(serial));
    }

    void listen(Consumer<Event> hearer) {
        listener = hearer;
    }

    public void waitForDatabase(Duration patience) {
        options = new StationSettings.Options(options.mode(), options.serial(), patience);
    }

    public List<String> notices(Event.Topic topic) {
        return notices.stream()
                .filter(notice -> notice.topic() == topic)
                .map(notice -> notice.message().toString())
                .toList();
    }

    public Summary summary() {
        return Records.select(database, Filter.ALL).summary();
    }

    /** The attempt on a chip that holds these bytes, and is otherwise blank. */
    public UnitRecord attemptOn(Image contents) {
        return attempt(new TestSocket("1-1").holding(0, contents.bytes(new Range(0, Numbers.MIB))));
    }

    void judgedBy(Judge judge) {
        judges = socket -> judge;
    }

    Station start(Goal goal, LineSocket... sockets) {
        return start(goal, () -> List.of(sockets));
    }

    Snapshot once(LineSocket... sockets) {
        return finish(start(Goal.ONCE, sockets));
    }

    /** The only attempt of a single round. */
    UnitRecord attempt(LineSocket socket) {
        Snapshot end = once(socket);
        assertThat(end.recent()).as("attempts; failure: %s", end.failure()).hasSize(1);
        return end.recent().get(0);
    }

    /** Runs one unit, with this happening as it begins. */
    public Snapshot runDisturbed(Callable<?> disturbance) throws InterruptedException, ExecutionException {
        FutureTask<?> task = new FutureTask<>(disturbance);
        TestSocket socket = new TestSocket("1-1");
        socket.whenEntering(SocketView.State.BUSY, task);
        Snapshot end = finish(start(Goal.count(1), socket));
        assertThat(task.isDone()).isTrue();
        task.get();
        return end;
    }

    static Snapshot finish(Station station) {
        try (station) {
            assertThat(station.awaitEnd(Waiting.DEADLINE))
                    .as("the station has ended")
                    .isTrue();
            return station.snapshot();
        }
    }

    public List<UnitRecord> records() {
        List<UnitRecord> all = new ArrayList<>();
        Records.select(database, Filter.ALL).forEach(all::add);
        return all;
    }
}
