package spibench.tools.cli.info;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.Wiring;
import spibench.bridge.discovery.Bridges;
import spibench.bridge.discovery.Checkup;
import spibench.core.Names;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.bridge.BridgeFault;
import spibench.sim.flash.FlashFault;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.tools.cli.Action;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.connect.SimSpec;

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
    private static final String SIMULATOR = "sim";

    @Override
    protected Report run(Terminal terminal) {
        List<Checkup> checkups = global.programmers().isEmpty()
                ? List.of(Bridges.checkUp())
                : global.programmers().stream().map(DoctorCommand::checkUp).toList();
        DoctorReport report = DoctorReport.of(checkups, terminal.home());
        return checkups.stream()
                .flatMap(checkup -> checkup.failure().stream())
                .findFirst()
                .<Report>map(failure -> new Failed(report, failure))
                .orElse(report);
    }

    private static Checkup checkUp(String programmer) {
        return SimSpec.parse(programmer).map(DoctorCommand::checkUp).orElseGet(() -> Bridges.checkUp(programmer));
    }

    /** The bridge gets a chip of its own, so that a job on the stored one is left alone. */
    private static Checkup checkUp(SimSpec spec) {
        spec.faults()
                .allow(Stream.<Enum<?>>concat(Stream.of(BridgeFault.values()), Stream.of(FlashFault.values()))
                        .toList());
        NorModel model = NorModel.w25q32();
        NorChip chip = new NorChip(model, ByteBuffer.allocate(model.size()), Faults.NONE);
        SimBridge kind =
                spec.bridge().orElse(spec.faults().has(BridgeFault.UART) ? SimBridge.CH341A : SimBridge.FT232H);
        Optional<BridgeException> problem = Optional.empty();
        try {
            new Bench(kind, chip, spec.faults(), Wiring.DEFAULT).open(SIMULATOR).close();
        } catch (BridgeException failure) {
            problem = Optional.of(failure);
        }
        BridgeId id = new BridgeId(Names.of(kind), SIMULATOR, null);
        return new Checkup(List.of(), List.of(new Checkup.Finding(id, "simulator", problem)), problem);
    }
}
