package spibench.tools.cli.vfd;

import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import spibench.core.Names;
import spibench.devices.vfd.Light;
import spibench.devices.vfd.Vfd;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.vfd.VfdSession;
import spibench.tools.usecase.vfd.VfdSetup;

/** {@code vfd dim}, {@code light} and {@code standby}, which send one command each. */
final class SettingCommands {
    private SettingCommands() {}

    @Command(
            name = "dim",
            description = "Set the brightness, and keep what is shown.",
            footer = "  spibench vfd dim 60")
    static final class Dim extends VfdAction {
        @Parameters(paramLabel = "LEVEL", description = "0 (dark) to 255; nothing changes above 240.")
        private int level;

        @Override
        Function<VfdSession, Report> prepare(VfdSetup setup, Terminal terminal) {
            Vfd.checkDimming(level);
            return sending("dimming level " + level, vfd -> vfd.dim(level));
        }
    }

    @Command(
            name = "light",
            description = "Blank the tube or bring it back, and keep what is shown.",
            footer = {"  spibench vfd light off", "  spibench vfd light normal"})
    static final class SetLight extends VfdAction {
        @Parameters(
                paramLabel = "normal|off|on",
                description = "'on' lights everything, with a command that Futaba forbids.")
        private String setting = "";

        @Override
        Function<VfdSession, Report> prepare(VfdSetup setup, Terminal terminal) {
            Light light = Names.parse(Light.class, "light setting", setting);
            if (light == Light.ON) {
                terminal.warn("Futaba says not to use the all-on command on this tube. End it with 'vfd light normal';"
                        + " 'vfd test --only all-on' lights everything through RAM.");
            }
            return sending("light " + Names.of(light), vfd -> vfd.light(light));
        }
    }

    @Command(
            name = "standby",
            description = "Enter or leave stand-by, and keep what is shown.",
            footer = {"  spibench vfd standby on", "  spibench vfd standby off"})
    static final class Standby extends VfdAction {
        private enum State {
            ON,
            OFF
        }

        @Parameters(paramLabel = "on|off", description = "The tube is dark in stand-by.")
        private String setting = "";

        @Override
        Function<VfdSession, Report> prepare(VfdSetup setup, Terminal terminal) {
            State state = Names.parse(State.class, "stand-by setting", setting);
            return sending("stand-by " + Names.of(state), vfd -> vfd.standby(state == State.ON));
        }
    }
}
