package spibench.tools.cli.info;

import picocli.CommandLine.Command;
import spibench.bridge.discovery.Checkup;
import spibench.tools.cli.Action;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.info.Doctor;

/** {@code doctor}. */
@Command(
        name = "doctor",
        description = "Find out why a bridge cannot be used. It changes no pin and disturbs no job.",
        footer = {
            "  spibench doctor",
            "  spibench doctor -p serprog:dev=/dev/ttyACM0",
            "  spibench doctor -p sim:fault=denied --json"
        })
public final class DoctorCommand extends Action {

    @Override
    protected Report run(Terminal terminal) {
        Checkup checkup = Doctor.check(global.programmers());
        DoctorReport report = DoctorReport.of(checkup, terminal.home());
        return checkup.failure()
                .<Report>map(failure -> new Failed(report, failure))
                .orElse(report);
    }
}
