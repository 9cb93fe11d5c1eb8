package spibench.tools.cli.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import spibench.tools.Cli;
import spibench.tools.Main;

/** With {@code -Dreport.records=1000000}, makes every kind of report in a heap of 24 MiB and prints how long each took. */
@EnabledIfSystemProperty(named = "report.records", matches = "[0-9]+")
class LargeReportTest {
    private static final int RECORDS = Integer.getInteger("report.records", 0);

    @TempDir
    Path folder;

    @Test
    void everyReportFitsASmallHeap() throws IOException, InterruptedException, SQLException {
        Path database = folder.resolve("line.db");
        new Cli(folder)
                .run(
                        "station",
                        "run",
                        "../examples/station/recipe.toml",
                        "-p",
                        "sim:sockets=1",
                        "--once",
                        "--db",
                        database)
                .exits(0);
        fill(database);

        long baseline = report(database, "--serial", "SN000001");
        assertThat(folder.resolve("out")).content().contains("SN000001  PASS");
        print("--serial", baseline, baseline);
        print("summary", report(database), baseline);
        assertThat(folder.resolve("out")).content().contains(RECORDS / 50 + " failed");
        print("--csv", report(database, "--csv", folder.resolve("units.csv").toString()), baseline);
        try (Stream<String> lines = Files.lines(folder.resolve("units.csv"))) {
            assertThat(lines.count()).isEqualTo(RECORDS + 1);
        }
        print("--json", report(database, "--json"), baseline);
        assertThat(Files.size(folder.resolve("out"))).isGreaterThan(Files.size(folder.resolve("units.csv")));
    }

    /** Copies the one real record over sixteen sockets, a second apart, with every fiftieth a failure. */
    private static void fill(Path database) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
                Statement statement = connection.createStatement()) {
            statement.execute("""
                    WITH RECURSIVE numbers (n) AS (SELECT 2 UNION ALL SELECT n + 1 FROM numbers WHERE n < %s)
                    INSERT INTO attempts
                    SELECT n, run, started + n * 1000, '1-' || (n %% 16), bridge, operator, lot, 'SN' || (n + 1000000), kind,
                      iif(n %% 50, 'pass', 'fail'), iif(n %% 50, NULL, 'verify-failed'), detail,
                      total_ms, check_ms, compare_ms, erase_ms, program_ms, verify_ms,
                      utc_offset, chip_uid, carried_serial, fields, recovery_file, inspection, unmarked
                    FROM numbers, attempts WHERE id = 1
                    """.formatted(RECORDS));
        }
    }

    /** Runs the command as the launcher would, and gives its milliseconds. */
    private long report(Path database, String... options) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "station",
                "report",
                "--db",
                database.toString()));
        words.addAll(List.of(options));
        long started = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("out").toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).isZero();
        } finally {
            process.destroyForcibly();
        }
        return Duration.ofNanos(System.nanoTime() - started).toMillis();
    }

    private static void print(String report, long millis, long baseline) {
        System.out.printf(
                Locale.ROOT, "%-9s %5.1f s, %4.1f times a look-up%n", report, millis / 1e3, (double) millis / baseline);
    }
}
