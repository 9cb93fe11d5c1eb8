package spibench.tools.cli.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import spibench.devices.Monitor;
import spibench.devices.Pause;
import spibench.station.records.Database;
import spibench.station.records.Filter;
import spibench.station.records.Records;
import spibench.tools.Cli;
import spibench.tools.Program;
import spibench.tools.cli.Terminal;

/** The commands as a factory's scripts and other systems use them. */
class FactoryCommandsTest {
    private static final String PLAIN = "chip = 'w25q80'\nimage = 'logo.bin'\nsettle_ms = 0\n";
    private static final String COUNTER = "[serial]\naddress = 0x1000\nformat = 'SN%03d'\n";

    @TempDir
    Path folder;

    private Cli cli;
    private Path recipe;
    private Path records;

    @BeforeEach
    void setUp() throws IOException {
        cli = new Cli(folder.resolve("home"));
        recipe = folder.resolve("recipe.toml");
        records = folder.resolve("line.db");
        Files.write(folder.resolve("logo.bin"), new byte[300]);
        Files.writeString(recipe, PLAIN + COUNTER);
    }

    @Test
    void aRunBeginsWithItsDatabaseAndSaysWhenThatIsNew() {
        Cli.Result first = run("--once").exits(0);
        Cli.Result second = run("--once").exits(0);

        assertThat(first.out()).contains(records + "  *** NEW", "Next serial  SN001 (999 left)");
        assertThat(first.err()).contains("is NEW");
        assertThat(second.out() + second.err()).contains("Next serial  SN002").doesNotContain("NEW");
    }

    @Test
    void onlyInitMakesTheRecipesDatabaseAndNoOtherIsTaken() throws IOException {
        Files.writeString(recipe, "database = 'line.db'\n" + PLAIN + COUNTER);

        assertThat(run("--once").exits(2).err()).contains("station init");
        assertThat(records).doesNotExist();
        assertThat(cli.run("station", "init", recipe).exits(0).out()).contains("Made");
        run("--once").exits(0);
        assertThat(cli.run("station", "init", recipe).exits(0).out()).contains("exists already");
        cli.run("station", "run", recipe, "-p", "sim", "--once").exits(0);
        assertThat(cli.run("station", "report", "--recipe", recipe).exits(0).out())
                .contains("1 passed");
        assertThat(cli.run("station", "report", "--recipe", recipe, "--db", folder.resolve("lien.db"))
                        .exits(2)
                        .err())
                .contains("Leave out --db");
    }

    @Test
    void theLoginNameDoesNotMeetADemandForTheOperator() throws IOException {
        Files.writeString(recipe, "require = ['operator']\n" + PLAIN);

        assertThat(run("--once").exits(2).err()).contains("--operator");
        run("--once", "--operator", "OP-1").exits(0);
    }

    @Test
    void serialsComeFromAPipeUntilItEnds() throws IOException {
        Files.writeString(recipe, PLAIN + "[serial]\naddress = 0x1000\npattern = 'A[0-9]'\nlength = 2");
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();

        assertThat(runWith("A1\r\nlot 7\nA1\n\nA2\n", out, err)).isZero();
        assertThat(out.toString()).contains("PASS  A1", "PASS  A2", "2 passed, 0 failed");
        assertThat(err.toString()).contains("'lot 7' is not a serial", "A1 is already used");
        assertThat(run("--once").exits(2).err()).contains("got no serial");
        assertThat(runWith("A3\n", out, err, "--good", "2"))
                .as("an unfilled work order")
                .isEqualTo(2);
    }

    @Test
    void aReaderThatStallsHoldsUpNoSocketAndMissesNoEvent() throws Exception {
        CountDownLatch reads = new CountDownLatch(1);
        StringWriter out = new StringWriter();
        Writer stalled = new FilterWriter(out) {
            @Override
            public void flush() throws IOException {
                try {
                    reads.await();
                } catch (InterruptedException interrupted) {
                    throw new IOException(interrupted);
                }
            }
        };
        Files.writeString(recipe, "database = 'line.db'\n" + PLAIN + COUNTER);
        cli.run("station", "init", recipe).exits(0);
        FutureTask<Integer> run =
                new FutureTask<>(() -> runWith("", stalled, new StringWriter(), "--json", "--count", "2"));
        new Thread(run).start();
        try {
            for (int polls = 0;
                    Records.select(Database.file(records), Filter.ALL)
                                    .summary()
                                    .totals()
                                    .judged()
                            < 2;
                    polls++) {
                assertThat(polls).isLessThan(900);
                Pause.completes(Duration.ofMillis(100), Monitor.SILENT);
            }
        } finally {
            reads.countDown();
        }

        assertThat(run.get()).isZero();
        assertThat(out.toString().lines().filter(line -> line.startsWith("{\"event\":\"unit\"")))
                .hasSize(2);
    }

    @Test
    void aReaderThatHasEndedStopsTheRunAloud() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();

        assertThat(runWith("", closed, err, "--json")).isEqualTo(1);
        assertThat(err.toString()).contains("reads the output has ended", "--after");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs tee")
    void eachRecordIsHandedOffAsJsonAndNeverThroughAShell() throws IOException {
        Files.writeString(recipe, PLAIN + COUNTER + "[handoff]\ncommand = ['tee', '-a', '$x; y.json']");

        run("--once", "--lot", "$(touch z)").exits(0);
        assertThat(cli.run("station", "run", recipe, "-p", "sim", "--once")
                        .exits(0)
                        .err())
                .contains("not handed off");

        JsonObject report = cli.run("station", "report", "--db", records, "--after", 0, "--json")
                .json();
        assertThat(JsonParser.parseString(Files.readString(folder.resolve("$x; y.json"))))
                .isEqualTo(report.getAsJsonArray("units").get(0));
        assertThat(folder.resolve("z")).doesNotExist();
        assertThat(cli.run("station", "report", "--db", records, "--after", report.get("last_id"), "--json")
                        .json()
                        .getAsJsonArray("units"))
                .isEmpty();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs sleep")
    void aHandOffThatHangsIsEndedAndThreeInARowStopTheLine() throws IOException {
        Files.writeString(recipe, PLAIN + COUNTER + "[handoff]\ncommand = ['sleep', '600']\ntimeout_ms = 50");

        Cli.Result run = cli.run("station", "run", recipe, "-p", "sim:sockets=3", "--db", records)
                .exits(1);

        assertThat(run.err()).contains("longer than 50 ms", "the line stops", "--after 0");
    }

    private Cli.Result run(String... options) {
        return cli.run(words(options).toArray());
    }

    private int runWith(String input, Writer out, Writer err, String... options) {
        Terminal terminal = new Terminal(
                new BufferedReader(new StringReader(input)),
                new PrintWriter(out),
                new PrintWriter(err),
                Map.of("SPIBENCH_HOME", folder.resolve("home").toString()),
                false);
        try {
            return Program.run(words(options), terminal);
        } finally {
            terminal.finish();
        }
    }

    private List<String> words(String... options) {
        return Stream.concat(
                        Stream.of(
                                "station", "run", recipe.toString(), "-p", "sim:sockets=1", "--db", records.toString()),
                        Stream.of(options))
                .toList();
    }
}
