package spibench.tools.cli.vfd;

import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.devices.vfd.VfdFrame;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.vfd.VfdSession;
import spibench.tools.usecase.vfd.VfdSetup;

/** {@code vfd init} and {@code reset}, which clear the tube. */
final class StartCommands {
    private StartCommands() {}

    @Command(
            name = "init",
            description = "Reset the tube and set it up, blank and ready.",
            footer = {"  spibench vfd init", "  spibench vfd init --dim 240 --pins reset=none"})
    static final class Init extends VfdAction {
        @Mixin
        private DimOption dim = new DimOption();

        @Override
        Function<VfdSession, Report> prepare(VfdSetup setup, Terminal terminal) {
            int level = dim.level();
            VfdFrame blank = setup.text("", List.of()).frame();
            return session -> {
                session.init(blank, level);
                return VfdReport.of(session, "the init flow at dimming level " + level);
            };
        }
    }

    @Command(
            name = "reset",
            description = "Only pulse RESET#, which leaves the tube dark.",
            footer = "  spibench vfd reset")
    static final class Reset extends VfdAction {
        @Override
        Function<VfdSession, Report> prepare(VfdSetup setup, Terminal terminal) {
            return session -> {
                session.reset();
                return VfdReport.of(session, "a reset pulse");
            };
        }
    }
}
