package spibench.tools.cli.info;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import spibench.bridge.discovery.Checkup;
import spibench.core.SpibenchException;
import spibench.tools.cli.Action;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.info.Doctor;
import spibench.tools.usecase.info.Measurement;

/** {@code doctor}. */
@Command(
        name = "doctor",
        description = "Find out why a bridge cannot be used. Without --measure it changes no pin and disturbs no job.",
        footer = {
            "  spibench doctor",
            "  spibench doctor --measure",
            "  spibench doctor -p serprog:dev=/dev/ttyACM0",
            "  spibench doctor -p sim:fault=denied --json"
        })
public final class DoctorCommand extends Action {

    @Option(
            names = "--measure",
            description =
                    "Also time the bridge's waits and pin steps, and say whether the displays' timing holds. This opens the bridge and makes its pins inputs.")
    private boolean measure;

    @Override
    protected Report run(Terminal terminal) {
        Checkup checkup = Doctor.check(global.programmers());
        checkup.bridges().forEach(finding -> finding.id().locationWarning().ifPresent(terminal::warn));
        List<Measurement> measurements = List.of();
        if (measure && checkup.failure().isEmpty()) {
            terminal.note("Measuring. This takes about ten seconds for each bridge.");
            measurements = Doctor.measure(global.programmers());
        }
        DoctorReport report = DoctorReport.of(checkup, measurements, terminal.home());
        return Stream.<SpibenchException>concat(
                        checkup.failure().stream(), measurements.stream().flatMap(each -> each.failure().stream()))
                .findFirst()
                .<Report>map(failure -> new Failed(report, failure))
                .orElse(report);
    }
}
