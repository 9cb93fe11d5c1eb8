package spibench.tools.cli.vfd;

import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import spibench.devices.vfd.Vfd;
import spibench.devices.vfd.VfdModel;
import spibench.tools.cli.Action;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.bench.PictureOption;
import spibench.tools.usecase.connect.Target;
import spibench.tools.usecase.vfd.TubePicture;
import spibench.tools.usecase.vfd.VfdSession;
import spibench.tools.usecase.vfd.VfdSetup;

/** A command that works on a tube. */
abstract class VfdAction extends Action {
    @Mixin
    private PictureOption picture = new PictureOption();

    /** Checks the user's input before any bridge is opened, and returns the work that needs the tube. */
    abstract Function<VfdSession, Report> prepare(VfdSetup setup, Terminal terminal);

    /** Work that sends one thing, and says so. */
    static Function<VfdSession, Report> sending(String what, Consumer<Vfd> command) {
        return session -> {
            command.accept(session.vfd());
            return VfdReport.of(session, what);
        };
    }

    static VfdModel model(GlobalOptions global) {
        return global.chip().map(VfdModel::named).orElse(VfdModel.FUTABA_13_ST_84GINK);
    }

    @Override
    protected final Report run(Terminal terminal) {

        Target target = global.target(terminal);
        picture.check(target);
        VfdSetup setup = new VfdSetup(model(global), target, global.clock());
        Function<VfdSession, Report> work = prepare(setup, terminal);
        terminal.deferExit();
        try (VfdSession session = setup.open(terminal)) {
            Report report = work.apply(session);
            session.simulated().ifPresent(tube -> picture.save(terminal, () -> TubePicture.of(tube)));
            return report;
        }
    }
}
