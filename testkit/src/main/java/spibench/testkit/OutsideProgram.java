package spibench.testkit;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A program that is not ours, against which a test checks our work. */
public final class OutsideProgram {
    private static final Duration LONGEST_RUN = Duration.ofMinutes(5);

    private final Path executable;

    /** The exit status, and standard output and error together. */
    public record Outcome(int status, String output) {}

    private OutsideProgram(Path executable) {
        this.executable = executable;
    }

    /** Finds a program on the PATH or in the given folders. Without it the test skips, or fails when CI is set. */
    public static OutsideProgram require(String name, Path... otherFolders) {
        Stream<Path> path = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin")
                .map(Path::of);
        Optional<Path> found = Stream.concat(path, Stream.of(otherFolders))
                .map(folder -> folder.resolve(name))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
        requireThat(found.isPresent(), name + " is not installed");
        return new OutsideProgram(found.orElseThrow());
    }

    /** Skips the test with this reason unless the condition holds; fails it instead when CI is set. */
    public static void requireThat(boolean available, String reason) {
        if (!available && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(reason + ", and CI=true forbids skipping");
        }
        Assumptions.assumeTrue(available, reason);
    }

    public Path path() {
        return executable;
    }

    /** A builder for a process that needs its own environment or runs beside the test. */
    public ProcessBuilder command(String... arguments) {
        List<String> words = new ArrayList<>(List.of(executable.toString()));
        words.addAll(List.of(arguments));
        return new ProcessBuilder(words);
    }

    /** Runs the program to its end, and fails the test unless it exits with 0. */
    public String output(String... arguments) throws IOException, InterruptedException {
        Outcome outcome = run(command(arguments));
        if (outcome.status() != 0) {
            throw new AssertionError(executable + " exited with " + outcome.status() + ":\n" + outcome.output());
        }
        return outcome.output();
    }

    /** Runs any process to its end, without input and with a deadline. */
    public static Outcome run(ProcessBuilder builder) throws IOException, InterruptedException {
        return run(builder, LONGEST_RUN);
    }

    public static Outcome run(ProcessBuilder builder, Duration longest) throws IOException, InterruptedException {
        Path log = Files.createTempFile("outside", ".log");
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(longest.toSeconds(), TimeUnit.SECONDS)) {
                throw new AssertionError(builder.command() + " did not end within " + longest);
            }
            return new Outcome(process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.deleteIfExists(log);
        }
    }
}
