package spibench.proof.usbfs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import spibench.bridge.Wiring;
import spibench.core.Numbers;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.board.Violation;
import spibench.testkit.OutsideProgram;

/** Runs programs with simulated bridges plugged in. It needs Linux, umockdev and gcc. */
public final class Testbed {
    /** flashrom needs about five minutes to rewrite 4 MiB through a CH341A. */
    private static final Duration LONGEST_RUN = Duration.ofMinutes(15);

    private final Path folder;

    /**
     * How a program ended.
     *
     * @param elapsed from its start to its exit, without the testbed's setting up
     * @param lag for how long the simulator was behind real time, on the bridge where that was longest
     * @param peakMemory the most resident memory of any of its processes, in bytes
     */
    public record Run(
            int status, String output, Duration elapsed, Duration lag, long peakMemory, List<Violation> violations) {
        /** Fails unless the program exited with 0 and kept to the datasheets. */
        public Run succeeded() {
            if (status != 0 || !violations.isEmpty()) {
                throw new IllegalStateException("Exit status " + status + ", violations " + violations + "\n" + output);
            }
            return this;
        }
    }

    /** A bridge with a part wired to it. The faults are the bridge's. */
    public record Plugged(SimBridge kind, Part part, Faults faults) {}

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

    /** Plugs in these bridges, the first at port 1-1, and runs the command to its end. */
    public Run run(List<Plugged> bridges, List<String> command) throws IOException, InterruptedException {
        Path nanos = folder.resolve("elapsed");
        Path memory = Files.writeString(folder.resolve("memory"), "");
        Files.deleteIfExists(nanos);
        Files.writeString(folder.resolve("timed.sh"), timed(command));
        ProcessBuilder builder = new ProcessBuilder("umockdev-run", "-d", "devices.umockdev", "--", "sh", "timed.sh");
        Map<String, String> environment = builder.directory(folder.toFile()).environment();
        environment.put("USBFS_MEMORY", memory.toString());
        environment.put("SPIBENCH_HOME", folder.resolve("state").toString());

        List<DeviceServer> servers = new ArrayList<>();
        StringBuilder sysfs = new StringBuilder();
        OutsideProgram.Outcome outcome;
        try {
            for (Plugged plugged : bridges) {
                int port = servers.size() + 1;
                Bench bench = new Bench(plugged.kind(), plugged.part(), plugged.faults(), Wiring.DEFAULT);
                UsbIdentity identity = UsbIdentity.of(plugged.kind(), bench.productId(), port);
                String socket = "usbfs" + port + ".socket";
                sysfs.append(identity.sysfs(port));
                environment.putAll(Map.ofEntries(identity.variable(port, socket)));
                servers.add(DeviceServer.start(folder.resolve(socket), bench, identity));
            }
            Files.writeString(folder.resolve("devices.umockdev"), sysfs);
            outcome = OutsideProgram.run(builder, LONGEST_RUN);
        } finally {
            for (DeviceServer server : servers) {
                server.close();
            }
        }
        if (!Files.exists(nanos)) {
            throw new IOException("umockdev did not start the program:\n" + outcome.output());
        }
        return new Run(
                outcome.status(),
                outcome.output(),
                Duration.ofNanos(Long.parseLong(Files.readString(nanos).strip())),
                servers.stream().map(DeviceServer::lag).max(Duration::compareTo).orElse(Duration.ZERO),
                Numbers.KIB
                        * Files.readAllLines(memory).stream()
                                .mapToLong(Long::parseLong)
                                .max()
                                .orElse(0),
                servers.stream().flatMap(server -> server.violations().stream()).toList());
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
