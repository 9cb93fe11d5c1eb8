package spibench.tools.cli.vfd;

import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.bench.TestOptions;
import spibench.tools.cli.bench.TubeArt;
import spibench.tools.usecase.vfd.VfdSession;
import spibench.tools.usecase.vfd.VfdSetup;

/** {@code vfd test}. */
@Command(
        name = "test",
        description = {
            "Test every dot, icon and grid, look for wear, and locate a fault.",
            "On a terminal it asks about each pattern. Elsewhere it runs through, and no step is judged."
        },
        footer = {
            "  spibench vfd test --junit tube.xml",
            "  spibench vfd test --only row,column",
            "  spibench -p sim:fault=short:12 vfd test"
        })
final class TestCommand extends VfdAction {
    @Mixin
    private TestOptions options = new TestOptions();

    @Override
    Function<VfdSession, Report> prepare(VfdSetup setup, Terminal terminal) {
        return session -> session.test(test -> options.run(
                test, terminal, () -> session.simulated().map(TubeArt::of).orElse("")));
    }
}
