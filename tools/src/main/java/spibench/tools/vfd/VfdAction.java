package spibench.tools.vfd;

import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import spibench.devices.vfd.Vfd;
import spibench.tools.bench.PictureOption;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.connect.Target;

/** A command that works on a tube. */
abstract class VfdAction extends Action {
    @Mixin
    private PictureOption picture = new PictureOption();

    /** Checks the user's input before any bridge is opened, and returns the work that needs the tube. */
    abstract Function<VfdSession, Report> prepare(Target target, Terminal terminal);

    /** Work that sends one thing, and says so. */
    static Function<VfdSession, Report> sending(String what, Consumer<Vfd> command) {
        return session -> {
            command.accept(session.vfd());
            return VfdReport.of(session, what);
        };
    }

    @Override
    protected final Report run(Terminal terminal) {
        Target target = Target.of(global, terminal);
        picture.check(target);
        Function<VfdSession, Report> work = prepare(target, terminal);
        terminal.deferExit();
        try (VfdSession session = VfdSession.open(target, terminal)) {
            Report report = work.apply(session);
            session.simulatedTube().ifPresent(tube -> picture.save(() -> TubePicture.of(tube.glow())));
            return report;
        }
    }
}
