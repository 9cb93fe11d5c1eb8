package spibench.tools.cli.station;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.station.Shift;
import spibench.station.Snapshot;
import spibench.station.StationSettings;
import spibench.station.StationSettings.Goal;
import spibench.station.recipe.LineRules;
import spibench.station.recipe.Recipe;
import spibench.station.serial.Serials;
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
                    + " steadily. Ctrl-C ends the run; SIGTERM lets the units in hand finish first. With --json, each event is one line."
        },
        footer = {
            "  spibench station run recipe.toml --operator OP-017 --lot 2451",
            "  spibench station run recipe.toml --good 500",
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

    @Option(names = "--good", paramLabel = "N", description = "Stop after N good units, as for a work order.")
    private @Nullable Long good;

    @Option(
            names = "--serial",
            paramLabel = "TEXT",
            description =
                    "The serial for one unit, if the recipe has a pattern. Default: a line of standard input for each unit.")
    private @Nullable String serial;

    @Option(
            names = "--rework",
            description = "Take units that have passed before, even if no unique ID tells them from copies.")
    private boolean rework;

    @Option(
            names = "--verify-only",
            description = "Inspect: check that each chip holds what the recipe writes, and change nothing.")
    private boolean verifyOnly;

    @Mixin
    private DatabaseOption database;

    @Option(names = "--operator", paramLabel = "NAME", description = "For the records. Default: the login name.")
    private @Nullable String operator;

    @Option(names = "--lot", paramLabel = "TEXT", description = "For the records.")
    private String lot = "";

    @Option(names = "--station", paramLabel = "NAME", description = "For the records. Default: this computer's name.")
    private @Nullable String name;

    @Option(names = "--ask", description = "In a display test, ask at the keyboard about each pattern.")
    private boolean ask;

    @Override
    protected Report run(Terminal terminal) {
        Goal goal = goal();
        StationSettings.Options options = new StationSettings.Options(mode(), Optional.ofNullable(serial));
        Recipe recipe = Recipe.read(recipeFile);
        refuseBenchOptions(recipe);
        ProductionLine line = new ProductionLine(recipe, setup(recipe, terminal));
        line.changeShift(shift(recipe));
        boolean readsSerials = serial == null
                && !verifyOnly
                && recipe.job().serials().flatMap(Serials::pattern).isPresent();
        OutputQueue output = new OutputQueue(
                terminal, view(terminal, new Words(recipe, options.mode()), readsSerials), OutputQueue.MOST_WAITING);
        terminal.deferExit();
        Snapshot end;
        boolean askedToStop;
        try (StopSignal signal = StopSignal.listen()) {
            end = line.run(
                    goal,
                    options,
                    ask ? Optional.of(new KeyboardJudges(terminal)) : Optional.empty(),
                    output::hear,
                    new RunControl(terminal, output, signal, readsSerials));
            askedToStop = signal.count() > 0 || terminal.cancelled();
            output.draw(end);
        } finally {
            output.finish();
        }
        return RunReport.of(
                output.failure().map(end::orFailing).orElse(end), line.database(), goal, askedToStop, terminal);
    }

    private LineSetup setup(Recipe recipe, Terminal terminal) {
        return new LineSetup(
                global.programmers(),
                global.wiring(),
                global.clock(),
                database.forLine(terminal, LineSetup.isSimulated(global.programmers()), Optional.of(recipe)),
                name == null ? LineSetup.hostName() : name,
                terminal.home());
    }

    /** A line's computer has one login for everybody, which does not meet a recipe's demand for the operator. */
    private Shift shift(Recipe recipe) {
        String login =
                recipe.rules().required().contains(LineRules.Entry.OPERATOR) ? "" : System.getProperty("user.name", "");
        return new Shift(Objects.requireNonNullElse(operator, login), lot);
    }

    /** A table that is redrawn would be torn by what is typed. */
    private LineView view(Terminal terminal, Words words, boolean readsSerials) {
        if (global.json()) {
            return new EventLines(terminal, words);
        }
        return terminal.interactive()
                        && !ask
                        && !readsSerials
                        && !terminal.variable("TERM").equals(Optional.of("dumb"))
                ? new LiveView(
                        terminal.out(), words, terminal.variable("NO_COLOR").isEmpty())
                : new LogLines(terminal, words);
    }

    private Goal goal() {
        if (once && (count != null || good != null)) {
            throw new InputException("--once and " + (count != null ? "--count" : "--good")
                    + " both say when to stop. Give one of them.");
        }
        return new Goal(
                once,
                Objects.requireNonNullElse(count, Long.MAX_VALUE),
                Objects.requireNonNullElse(good, Long.MAX_VALUE));
    }

    private StationSettings.Mode mode() {
        if (rework && verifyOnly) {
            throw new InputException("--rework changes units, and --verify-only does not. Give one of them.");
        }
        return rework
                ? StationSettings.Mode.REWORK
                : verifyOnly ? StationSettings.Mode.VERIFY_ONLY : StationSettings.Mode.MAKE;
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
