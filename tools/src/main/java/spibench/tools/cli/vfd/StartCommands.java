package spibench.tools.cli.vfd;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.devices.vfd.GlyphSlots;
import spibench.devices.vfd.VfdFrame;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.connect.Target;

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
        Function<VfdSession, Report> prepare(Target target, Terminal terminal) {
            int level = dim.level();
            VfdFrame blank = VfdFrame.of(List.of(), List.of(), GlyphSlots.load(VfdSession.slotsFile(target)));
            return session -> {
                session.vfd().init(blank, level);
                session.noteBorrowed(Set.of());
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
        Function<VfdSession, Report> prepare(Target target, Terminal terminal) {

            return session -> {
                session.vfd().reset();
                session.noteBorrowed(Set.of());
                return VfdReport.of(session, "a reset pulse");
            };
        }
    }
}
