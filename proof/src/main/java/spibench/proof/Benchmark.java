package spibench.proof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.proof.Job.Task;
import spibench.proof.usbfs.Testbed;
import spibench.sim.SimBridge;
import spibench.testkit.OutsideProgram;

/** Times spibench and flashrom on the same simulated bridges, and prints a Markdown table. */
@Command(
        name = "benchmark",
        mixinStandardHelpOptions = true,
        description = "Times spibench and flashrom on the same simulated bridges, in real time, and checks their data."
                + " A full run takes about seven minutes and needs an idle machine.")
public final class Benchmark implements Callable<Integer> {
    private static final String DISPLAYS = "displays";
    private static final int TRIES = 3;
    private static final Duration WORTH_REPEATING = Duration.ofSeconds(3);

    @Option(names = "--quick", description = "Use chips of 128 KiB, and run each job once.")
    private boolean quick;

    @Option(names = "--flashrom", paramLabel = "PROGRAM", description = "The flashrom to compare with.")
    private String flashrom = "flashrom";

    @Option(names = "--spibench", paramLabel = "PROGRAM", description = "The launcher to time.")
    private String spibench = "spibench";

    @Parameters(
            paramLabel = "ROW",
            completionCandidates = RowNames.class,
            description = "Only these: ${COMPLETION-CANDIDATES}. Default: all but small-heap.")
    private List<String> names = List.of();

    private boolean failed;

    /** One or more runs of a program. */
    private interface Trial {
        Testbed.Run run() throws IOException, InterruptedException;
    }

    private static final class RowNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Stream.of(Row.values()).map(Names::of), Stream.of(DISPLAYS))
                    .iterator();
        }
    }

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setOverwrittenOptionsAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println("error: " + failure.getMessage());
                    return 1;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Row> rows = names.isEmpty()
                ? Stream.of(Row.values()).filter(row -> row != Row.SMALL_HEAP).toList()
                : names.stream()
                        .filter(name -> !name.equals(DISPLAYS))
                        .map(name -> Names.parse(Row.class, "row", name))
                        .toList();
        Path folder = Files.createTempDirectory("benchmark");
        try {
            Testbed testbed = Testbed.in(folder);
            System.out.println(versionOf(spibench) + ", " + versionOf(flashrom) + ", "
                    + Runtime.getRuntime().availableProcessors()
                    + " processors. All figures come from a simulation.\n");
            if (!rows.isEmpty()) {
                warmUp(testbed, rows);
                compare(testbed, rows);
            }
            if (names.isEmpty() || names.contains(DISPLAYS)) {
                printDisplays();
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        return failed ? 1 : 0;
    }

    /** A program that fails loses only its own figure, and the other jobs still run. */
    private Optional<Testbed.Run> attempt(String program, Job job, Trial trial) throws InterruptedException {
        try {
            return Optional.of(trial.run());
        } catch (IOException | IllegalStateException failure) {
            System.err.println("error: " + program + " failed in '" + job.title() + "': " + failure.getMessage());
            failed = true;
            return Optional.empty();
        }
    }

    /** Lets Java compile the simulator, which is too slow for real time until then. */
    private void warmUp(Testbed testbed, List<Row> rows) throws InterruptedException {
        for (SimBridge bridge :
                rows.stream().map(row -> row.job(true).bridge()).distinct().toList()) {
            Job job = new Job(Task.REWRITE, bridge, 128 * Numbers.KIB);
            attempt(spibench, job, () -> once(testbed, job, List.of(spibench), job.task().spibench));
        }
    }

    private void compare(Testbed testbed, List<Row> rows) throws IOException, InterruptedException {
        System.out.println(
                "| Job | spibench | flashrom | Limit | Against flashrom | Against the limit | Peak memory | Simulator's lag |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        for (Row row : rows) {
            Job job = row.job(quick);
            if (row == Row.SMALL_HEAP) {
                List<String> smallHeap = List.of("env", "SPIBENCH_JAVA_OPTS=-Xmx128m", spibench);
                attempt(spibench, job, () -> once(testbed, job, smallHeap, job.task().spibench))
                        .ifPresent(ours -> printRow(job.title() + " in a 128 MiB heap", job, ours, Optional.empty()));
            } else {
                Optional<Testbed.Run> ours =
                        attempt(spibench, job, () -> best(testbed, job, List.of(spibench), job.task().spibench));
                if (ours.isPresent()) {
                    printRow(job.title(), job, ours.get(), peer(testbed, job));
                }
            }
        }
    }

    /** Empty if flashrom cannot do the job. */
    private Optional<Testbed.Run> peer(Testbed testbed, Job job) throws IOException, InterruptedException {
        if (job.sockets() > 1 || !SeatedChip.flashromKnows(flashrom, job.bridge())) {
            return Optional.empty();
        }
        SeatedChip chip = new SeatedChip(testbed, job.bridge(), job.before());
        return attempt(flashrom, job, () -> best(testbed, job, chip.flashrom(flashrom), job.task().flashrom));
    }

    private static void printDisplays() {
        System.out.println("\n| Display update | On the wires | Minimum | Against the minimum |\n|---|--:|--:|--:|");
        for (SimBridge bridge : List.of(SimBridge.FT232H, SimBridge.CH341A)) {
            for (DisplayFrame frame : DisplayFrame.measure(bridge)) {
                double time = 1e3 * seconds(frame.time());
                double least = 1e3 * seconds(frame.minimum());
                System.out.printf(
                        Locale.ROOT, "| %s | %.2f ms | %.2f ms | %.2f x |%n", frame.title(), time, least, time / least);
            }
        }
    }

    private Testbed.Run best(Testbed testbed, Job job, List<String> program, String arguments)
            throws IOException, InterruptedException {
        Testbed.Run best = once(testbed, job, program, arguments);
        for (int i = 1; i < TRIES && !quick && best.elapsed().compareTo(WORTH_REPEATING) < 0; i++) {
            Testbed.Run again = once(testbed, job, program, arguments);
            best = again.elapsed().compareTo(best.elapsed()) < 0 ? again : best;
        }
        return best;
    }

    private static Testbed.Run once(Testbed testbed, Job job, List<String> program, String arguments)
            throws IOException, InterruptedException {
        byte[] wanted = job.after();
        Path file = testbed.folder().resolve(Task.FILE);
        Files.deleteIfExists(file);
        if (job.task() != Task.READ) {
            Files.write(file, wanted);
        }
        List<SeatedChip> chips = Stream.generate(() -> new SeatedChip(testbed, job.bridge(), job.before()))
                .limit(job.sockets())
                .toList();
        Files.writeString(
                testbed.folder().resolve(Task.RECIPE),
                "chip = '%s'\nimage = '%s'\n".formatted(chips.get(0).name(), Task.FILE));
        Testbed.Run run = SeatedChip.run(
                        testbed, chips.stream().map(SeatedChip::plugged).toList(), program, arguments)
                .succeeded();
        if (!chips.stream().allMatch(chip -> Arrays.equals(chip.contents(), wanted))
                || !Arrays.equals(Files.readAllBytes(file), wanted)) {
            throw new IllegalStateException(String.join(" ", program) + " left wrong data in: " + job.title());
        }
        return run;
    }

    private static void printRow(String title, Job job, Testbed.Run ours, Optional<Testbed.Run> peer) {
        double time = seconds(ours.elapsed());
        Optional<Double> peerTime = peer.map(run -> seconds(run.elapsed()));
        Optional<Double> limit = Optional.of(job.limit()).filter(seconds -> seconds > 0);
        String memory = Stream.concat(Stream.of(ours), peer.stream())
                .map(run -> run.peakMemory() / Numbers.MIB + " MiB")
                .collect(Collectors.joining(", "));
        String lags = Stream.concat(Stream.of(ours), peer.stream())
                .map(run -> String.format(Locale.ROOT, "%.1f %%", 100 * seconds(run.lag()) / seconds(run.elapsed())))
                .collect(Collectors.joining(", "));
        System.out.println(String.join(
                " | ",
                "| " + title,
                cell(Optional.of(time), "s"),
                cell(peerTime, "s"),
                cell(limit, "s"),
                cell(peerTime.map(other -> time / other), "x"),
                cell(limit.map(least -> time / least), "x"),
                memory,
                lags + " |"));
    }

    private static String cell(Optional<Double> value, String unit) {
        return value.map(number -> String.format(Locale.ROOT, "%.2f %s", number, unit))
                .orElse("-");
    }

    private static double seconds(Duration duration) {
        return duration.toNanos() / 1e9;
    }

    private static String versionOf(String program) throws IOException, InterruptedException {
        String output =
                OutsideProgram.run(new ProcessBuilder(program, "--version")).output();
        return output.lines().findFirst().orElse(program).replaceFirst(" on .*", "");
    }
}
