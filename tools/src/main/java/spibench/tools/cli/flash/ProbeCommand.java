package spibench.tools.cli.flash;

import java.util.function.Function;
import picocli.CommandLine.Command;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.flash.ChipProbe;
import spibench.tools.usecase.flash.FlashSession;

@Command(
        name = "probe",
        description = "Identify the chip and check the contact.",
        footer = {"  spibench flash probe", "  spibench -p sim -c gt31l24m3w40 flash probe --json"})
final class ProbeCommand extends FlashAction {
    @Override
    Function<FlashSession, Report> prepare(Terminal terminal) {
        return session -> new ProbeReport(ChipProbe.of(session));
    }
}
