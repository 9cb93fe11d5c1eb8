package spibench.tools.cli.station;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.station.Shift;
import spibench.station.Snapshot;
import spibench.station.StationSettings.Goal;
import spibench.station.recipe.Recipe;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.station.LineSetup;
import spibench.tools.usecase.station.ProductionLine;

/** {@code station run}. */
@Command(
        name = "run",
        description = {
            "Program or test units in every socket, and record each attempt.",
            "Every bridge that is plugged in is a socket, unless -p names some. Work starts when a unit has been seated"
                    + " steadily. Ctrl-C ends the run. With --json, each event is one line."
        },
        footer = {
            "  spibench station run recipe.toml --operator OP-017 --lot 2451",
            "  spibench station run recipe.toml --once --db line.db",
            "  spibench station run examples/station/recipe.toml -p sim:sockets=8"
        })
final class RunCommand extends Action {

    @Parameters(
            paramLabel = "RECIPE",
            description = "A TOML file that names the chip, the images and the serial numbers.")
    private Path recipeFile;

    @Option(names = "--once", description = "Do the units that are seated now, and stop.")
    private boolean once;

    @Option(names = "--count", paramLabel = "N", description = "Stop after N units, good or bad.")
    private @Nullable Long count;

    @Mixin
    private DatabaseOption database;

    @Option(names = "--operator", paramLabel = "NAME", description = "For the records. Default: the login name.")
    private String operator = System.getProperty("user.name", "");

    @Option(names = "--lot", paramLabel = "TEXT", description = "For the records.")
    private String lot = "";

    @Option(names = "--station", paramLabel = "NAME", description = "For the records. Default: this computer's name.")
    private @Nullable String name;

    @Option(names = "--ask", description = "In a display test, ask at the keyboard about each pattern.")
    private boolean ask;

    @Override
    protected Report run(Terminal terminal) {
        Goal goal = goal();
        Shift shift = new Shift(operator, lot);
        Recipe recipe = Recipe.read(recipeFile);
        refuseBenchOptions(recipe);
        LineSetup setup = new LineSetup(
                global.programmers(),
                global.wiring(),
                global.clock(),
                database.forLine(terminal, LineSetup.isSimulated(global.programmers())),
                name == null ? LineSetup.hostName() : name,
                terminal.home());
        LineView view = global.json()
                ? new EventLines(terminal.out())
                : terminal.interactive() && !ask && !terminal.variable("TERM").equals(Optional.of("dumb"))
                        ? new LiveView(
                                terminal.out(),
                                recipe,
                                terminal.variable("NO_COLOR").isEmpty())
                        : new UnitLines(terminal.out());
        terminal.deferExit();
        ProductionLine line = new ProductionLine(recipe, setup);
        line.changeShift(shift);
        Snapshot end = line.run(
                goal, ask ? Optional.of(new KeyboardJudges(terminal)) : Optional.empty(), view::hear, station -> {
                    if (terminal.cancelled()) {
                        station.abort();
                    }
                    view.draw(station.snapshot());
                });
        view.draw(end);
        return RunReport.of(end, setup.database(), goal, terminal);
    }

    private Goal goal() {
        if (once && count != null) {
            throw new InputException("--once and --count both say when to stop. Give one of them.");
        }
        return once ? Goal.ONCE : count == null ? Goal.ENDLESS : Goal.count(count);
    }

    private void refuseBenchOptions(Recipe recipe) {
        if (global.chip()
                .filter(chip -> !chip.equalsIgnoreCase(recipe.job().part()))
                .isPresent()) {
            throw new InputException(
                    "The recipe is for a " + recipe.job().part() + ". Leave out -c, or change the recipe.");
        }
        if (global.trace().isPresent()) {
            throw new InputException(
                    "A station makes no trace. Use --trace with a command for one bridge, such as 'flash write'.");
        }
    }
}
