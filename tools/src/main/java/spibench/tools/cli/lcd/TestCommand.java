package spibench.tools.cli.lcd;

import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.LcdBenchTest;
import spibench.devices.lcd.LcdModel;
import spibench.tools.cli.bench.TestOptions;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;

/** {@code lcd test}. */
@Command(
        name = "test",
        description = "Test the RAM, the time base and the watchdog, then show patterns for you to judge.",
        footer = {
            "  spibench lcd test",
            "  spibench lcd test --glass dm8ba10 --pins rd=none,irq=none",
            "  spibench lcd test --no-ask --junit lcd.xml"
        })
final class TestCommand extends LcdAction {
    @Mixin
    private TestOptions options;

    @Override
    Function<LcdSession, Report> prepare(LcdModel model, Optional<Glass> glass, Terminal terminal) {
        return session -> options.run(
                glass.map(map -> LcdBenchTest.of(session.chip(), map)).orElseGet(() -> LcdBenchTest.of(session.chip())),
                terminal,
                () -> session.drawing(glass));
    }

    @Override
    boolean drawsDisplay() {
        return false;
    }
}
