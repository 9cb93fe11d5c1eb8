package spibench.tools.cli.sim;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import spibench.bridge.internal.Host;
import spibench.core.InputException;
import spibench.devices.chip.ChipCatalog;
import spibench.sim.flash.NorChip;
import spibench.sim.serprog.Firmware;
import spibench.sim.serprog.SerprogServer;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.connect.Connection;
import spibench.tools.usecase.connect.SimSpec;
import spibench.tools.usecase.connect.SimulatedChip;
import spibench.tools.usecase.connect.Target;

/** {@code sim serprog}. */
@Command(
        name = "serprog",
        description = "Serve a simulated chip as a serprog board on this computer's loopback address, until Ctrl-C.",
        footer = {
            "  spibench -c w25q32 sim serprog --port 7777",
            "  flashrom -p serprog:ip=127.0.0.1:7777 -r dump.bin",
            "  spibench -p sim:image=chip.bin,fault=protected sim serprog"
        })
final class SerprogCommand extends Action {
    private static final Duration CTRL_C_POLL = Duration.ofMillis(50);

    @Option(names = "--port", paramLabel = "N", description = "The TCP port. Default: any that is free.")
    private int port;

    @Override
    protected Report run(Terminal terminal) {
        Target given = global.target(terminal);
        Target target = new Target(
                given.programmer().or(() -> Optional.of("sim")), given.wiring(), given.trace(), given.home());
        SimSpec spec = target.simulator()
                .orElseThrow(() ->
                        new InputException("This command serves only the simulator. Leave out -p, or give -p sim."));
        SimulatedChip chip = SimulatedChip.of(
                spec, global.chip().map(text -> ChipCatalog.standard().resolve(text, Path.of(""))));
        terminal.deferExit();
        try (Connection<NorChip> connection = Connection.open(target, terminal, sameSpec -> chip);
                SerprogServer server =
                        SerprogServer.start(port, new Firmware(connection.spi(), Firmware.Traits.FULL)::serve)) {
            terminal.note("Serving a simulated " + chip.name() + ". Reach it with -p " + server.programmer()
                    + " and stop it with Ctrl-C.");
            while (!terminal.cancelled()) {
                Host.pause(CTRL_C_POLL);
            }
            return new Served(chip.name(), server.port());
        }
    }

    private record Served(String chip, int port) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println("Stopped. The simulated " + chip + " keeps its contents.");
        }
    }
}
