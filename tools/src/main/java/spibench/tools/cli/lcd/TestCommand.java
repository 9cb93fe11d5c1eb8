package spibench.tools.cli.lcd;

import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.bench.GlassArt;
import spibench.tools.cli.bench.TestOptions;
import spibench.tools.usecase.lcd.LcdSession;
import spibench.tools.usecase.lcd.LcdSetup;

/** {@code lcd test}. */
@Command(
        name = "test",
        description =
                "Test the RAM, the time base and the watchdog, then show patterns for you to judge, and locate a fault.",
        footer = {
            "  spibench lcd test --glass dm8ba10",
            "  spibench lcd test --pins rd=none,irq=none --full",
            "  spibench lcd test --no-ask --junit lcd.xml"
        })
final class TestCommand extends LcdAction {
    @Mixin
    private TestOptions options;

    @Override
    boolean startsDisplay() {
        return true;
    }

    @Override
    Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal) {
        return session -> options.run(session.test(), terminal, () -> GlassArt.simulated(session));
    }

    @Override
    boolean drawsDisplay() {
        return false;
    }
}
