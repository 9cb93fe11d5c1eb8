package spibench.proof.usbfs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import spibench.bridge.Wiring;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.board.Violation;
import spibench.testkit.OutsideProgram;

/** Runs programs with one simulated bridge plugged in. It needs Linux, umockdev and gcc. */
public final class Testbed {
    /** flashrom needs about five minutes to rewrite 4 MiB through a CH341A. */
    private static final Duration LONGEST_RUN = Duration.ofMinutes(15);

    private final Path folder;

    /**
     * How a program ended.
     *
     * @param elapsed from its start to its exit, without the testbed's setting up
     * @param lag for how long the simulator was behind real time
     */
    public record Run(int status, String output, Duration elapsed, Duration lag, List<Violation> violations) {
        /** Fails unless the program exited with 0 and kept to the datasheets. */
        public Run succeeded() {
            if (status != 0 || !violations.isEmpty()) {
                throw new IllegalStateException("Exit status " + status + ", violations " + violations + "\n" + output);
            }
            return this;
        }
    }

    private Testbed(Path folder) {
        this.folder = folder;
    }

    /** Compiles the adapter into this folder, in which the programs will also run. */
    public static Testbed in(Path folder) throws IOException, InterruptedException {
        try (InputStream source = Objects.requireNonNull(Testbed.class.getResourceAsStream("adapter.c"))) {
            Files.copy(source, folder.resolve("adapter.c"));
        }
        String compile = "gcc -O2 -Wall -Wextra -U_FORTIFY_SOURCE -shared -fPIC -o adapter.so adapter.c -ldl -lpthread";
        OutsideProgram.Outcome outcome =
                OutsideProgram.run(new ProcessBuilder(compile.split(" ")).directory(folder.toFile()));
        if (outcome.status() != 0) {
            throw new IOException("The usbfs adapter did not compile:\n" + outcome.output());
        }
        return new Testbed(folder);
    }

    public Path folder() {
        return folder;
    }

    /** Plugs in a bridge with this part wired to it, and runs the command to its end. */
    public Run run(SimBridge kind, Part part, List<String> command) throws IOException, InterruptedException {
        return run(kind, part, Faults.NONE, command);
    }

    public Run run(SimBridge kind, Part part, Faults bridgeFaults, List<String> command)
            throws IOException, InterruptedException {
        UsbIdentity identity = UsbIdentity.of(kind);
        Bench bench = new Bench(kind, part, bridgeFaults, Wiring.DEFAULT);
        Path socket = folder.resolve("usbfs.socket");
        Path nanos = folder.resolve("elapsed");
        Files.deleteIfExists(nanos);
        Files.writeString(folder.resolve("device.umockdev"), identity.sysfs());
        Files.writeString(folder.resolve("timed.sh"), timed(command));
        ProcessBuilder builder = new ProcessBuilder("umockdev-run", "-d", "device.umockdev", "--", "sh", "timed.sh");
        builder.directory(folder.toFile())
                .environment()
                .putAll(Map.of(
                        "USBFS_NODE", UsbIdentity.NODE,
                        "USBFS_SOCKET", socket.toString(),
                        "USBFS_IN_ENDPOINT", Integer.toString(identity.inEndpoint()),
                        "USBFS_DRIVER", identity.driver(),
                        "SPIBENCH_HOME", folder.resolve("state").toString()));
        Pace pace = new Pace();
        DeviceServer server = DeviceServer.start(socket, bench.usb(), identity, pace);
        OutsideProgram.Outcome outcome;
        try (server) {
            outcome = OutsideProgram.run(builder, LONGEST_RUN);
        }
        if (!Files.exists(nanos)) {
            throw new IOException("umockdev did not start the program:\n" + outcome.output());
        }
        Duration elapsed =
                Duration.ofNanos(Long.parseLong(Files.readString(nanos).strip()));
        return new Run(outcome.status(), outcome.output(), elapsed, pace.lag(), bench.violations());
    }

    /** A script, because the adapter must go in front of the library that umockdev preloads. */
    private static String timed(List<String> command) {
        String words = command.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        return "start=$(date +%s%N)\n"
                + "LD_PRELOAD=\"$PWD/adapter.so:$LD_PRELOAD\" " + words + "\n"
                + "status=$?\n"
                + "echo $(($(date +%s%N) - start)) >elapsed\n"
                + "exit $status\n";
    }
}
