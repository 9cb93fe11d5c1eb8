package spibench.proof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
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
                + " A full run takes about a quarter of an hour and needs an idle machine.")
public final class Benchmark implements Callable<Integer> {
    private static final int QUICK_DIVISOR = 32;
    private static final int TRIES = 3;
    private static final Duration WORTH_REPEATING = Duration.ofSeconds(10);

    @Option(names = "--quick", description = "Use chips of 1/32 the size, and run each job once.")
    private boolean quick;

    @Option(names = "--flashrom", paramLabel = "PROGRAM", description = "The flashrom to compare with.")
    private String flashrom = "flashrom";

    @Option(names = "--spibench", paramLabel = "PROGRAM", description = "The launcher to time.")
    private String spibench = "spibench";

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
        Path folder = Files.createTempDirectory("benchmark");
        try {
            Testbed testbed = Testbed.in(folder);
            System.out.println(versionOf(spibench) + ", " + versionOf(flashrom) + ", "
                    + Runtime.getRuntime().availableProcessors()
                    + " processors. All figures come from a simulation.\n");
            warmUp(testbed);
            compare(testbed);
            printDisplays();
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        return 0;
    }

    /** Lets Java compile the simulator, which is too slow for real time until then. */
    private void warmUp(Testbed testbed) throws IOException, InterruptedException {
        for (SimBridge bridge : SimBridge.values()) {
            Job job = new Job(Task.REWRITE, bridge, 128 * Numbers.KIB);
            once(testbed, job, List.of(spibench), job.task().spibench);
        }
    }

    private void compare(Testbed testbed) throws IOException, InterruptedException {
        int mib = Numbers.MIB / (quick ? QUICK_DIVISOR : 1);
        System.out.println(
                "| Job | spibench | flashrom | Limit | Against flashrom | Against the limit | Simulator's lag |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        for (Job job : List.of(
                new Job(Task.READ, SimBridge.FT232H, 16 * mib),
                new Job(Task.REWRITE, SimBridge.FT232H, 4 * mib),
                new Job(Task.PATCH, SimBridge.FT232H, 4 * mib),
                new Job(Task.REWRITE, SimBridge.CH341A, 4 * mib),
                new Job(Task.PROBE, SimBridge.FT232H, 4 * mib))) {
            List<String> peer = new SeatedChip(testbed, job.bridge(), job.before()).flashrom(flashrom);
            Testbed.Run ours = best(testbed, job, List.of(spibench), job.task().spibench);
            printRow(job.title(), job, ours, Optional.of(best(testbed, job, peer, job.task().flashrom)));
        }
        Job large = new Job(Task.REWRITE, SimBridge.FT232H, 16 * mib);
        List<String> smallHeap = List.of("env", "SPIBENCH_JAVA_OPTS=-Xmx128m", spibench);
        Testbed.Run run = once(testbed, large, smallHeap, large.task().spibench);
        printRow(large.title() + " in a 128 MiB heap", large, run, Optional.empty());
    }

    private static void printDisplays() {
        System.out.println("\n| Display update | On the wires | Minimum | Against the minimum |\n|---|--:|--:|--:|");
        for (SimBridge bridge : SimBridge.values()) {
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
        SeatedChip chip = new SeatedChip(testbed, job.bridge(), job.before());
        Testbed.Run run = chip.run(program, arguments).succeeded();
        if (!Arrays.equals(chip.contents(), wanted) || !Arrays.equals(Files.readAllBytes(file), wanted)) {
            throw new IllegalStateException(String.join(" ", program) + " left wrong data in: " + job.title());
        }
        return run;
    }

    private static void printRow(String title, Job job, Testbed.Run ours, Optional<Testbed.Run> peer) {
        double time = seconds(ours.elapsed());
        Optional<Double> peerTime = peer.map(run -> seconds(run.elapsed()));
        Optional<Double> limit = Optional.of(job.limit()).filter(seconds -> seconds > 0);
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
