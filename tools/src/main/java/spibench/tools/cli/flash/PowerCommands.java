package spibench.tools.cli.flash;

import java.io.PrintWriter;
import java.util.function.Function;
import picocli.CommandLine.Command;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.flash.FlashSession;

/** {@code flash sleep} and {@code wake}. */
final class PowerCommands {
    private PowerCommands() {}

    @Command(
            name = "sleep",
            description = "Put the chip into deep power-down. Any later command wakes it.",
            footer = "  spibench -c gt31l24m3w40 flash sleep")
    static final class Sleep extends FlashAction {
        @Override
        Function<FlashSession, Report> prepare(Terminal terminal) {
            return session -> {
                session.flash().sleep();
                return new PowerReport(session.flash().chip().name(), true);
            };
        }
    }

    @Command(
            name = "wake",
            description = "Wake the chip from deep power-down, and check that it answers.",
            footer = "  spibench -c gt31l24m3w40 flash wake")
    static final class Wake extends FlashAction {
        @Override
        Function<FlashSession, Report> prepare(Terminal terminal) {
            return session -> new PowerReport(session.flash().chip().name(), false);
        }
    }

    private record PowerReport(String chip, boolean asleep) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println("The " + chip + " is " + (asleep ? "in deep power-down." : "awake."));
        }
    }
}
