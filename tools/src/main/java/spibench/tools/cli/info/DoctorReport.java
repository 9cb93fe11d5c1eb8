package spibench.tools.cli.info;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.bridge.BridgeException;
import spibench.bridge.discovery.Checkup;
import spibench.core.Names;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.usecase.info.Measurement;

/** What {@code doctor} prints: enough of the computer for a bug report, then each driver and each bridge. */
record DoctorReport(
        String version,
        String system,
        String java,
        Path home,
        List<DriverEntry> drivers,
        List<BridgeEntry> bridges,
        List<TimingReport> measurements)
        implements Report {
    private static final String READY = "ready";

    record DriverEntry(
            String name, boolean available, @Nullable String problem) {}

    /** The state is {@code ready} or the reason why not. */
    record BridgeEntry(
            String type,
            String usb,
            @Nullable String serial,
            String via,
            String state,
            @Nullable String problem) {
        static BridgeEntry of(Checkup.Finding finding) {
            return new BridgeEntry(
                    finding.id().type(),
                    finding.id().location(),
                    finding.id().serial(),
                    finding.via(),
                    finding.problem().map(problem -> Names.of(problem.reason())).orElse(READY),
                    textOf(finding.problem()));
        }
    }

    static DoctorReport of(Checkup checkup, List<Measurement> measurements, Path home) {
        return new DoctorReport(
                Objects.requireNonNullElse(DoctorReport.class.getPackage().getImplementationVersion(), "unknown"),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                System.getProperty("java.version"),
                home,
                checkup.drivers().stream()
                        .map(driver ->
                                new DriverEntry(driver.name(), driver.problem().isEmpty(), textOf(driver.problem())))
                        .toList(),
                checkup.bridges().stream().map(BridgeEntry::of).toList(),
                measurements.stream().map(TimingReport::of).toList());
    }

    @Override
    public void print(PrintWriter out) {
        Table computer = new Table()
                .row("spibench", version)
                .row("System", system + ", Java " + java)
                .row("State folder", home);
        drivers.forEach(
                driver -> computer.row("Driver " + driver.name(), driver.available() ? "loaded" : "not available"));
        computer.print(out);
        if (bridges.isEmpty()) {
            return;
        }
        out.println();
        Table table = new Table("Type", "Where", "Serial", "Through", "State");
        bridges.forEach(bridge -> table.row(
                bridge.type(),
                bridge.usb(),
                Objects.requireNonNullElse(bridge.serial(), "-"),
                bridge.via(),
                bridge.state()));
        table.print(out);
        measurements.forEach(measurement -> measurement.print(out));
        List<String> problems = bridges.stream()
                .map(BridgeEntry::problem)
                .filter(Objects::nonNull)
                .toList();
        if (problems.isEmpty() && measurements.isEmpty()) {
            out.println("\nAll is well with the bridges. 'spibench flash probe' checks the wires and the chip.");
        }
        // The first problem follows as the command's error.
        problems.stream()
                .skip(1)
                .flatMap(problem -> ("\n" + problem).lines())
                .map(Table::printable)
                .forEach(out::println);
    }

    private static @Nullable String textOf(Optional<BridgeException> problem) {
        return problem.map(failure -> CommandWording.of(failure.message())).orElse(null);
    }
}
