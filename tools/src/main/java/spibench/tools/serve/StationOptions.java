package spibench.tools.serve;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.station.DatabaseOption;
import spibench.tools.usecase.station.DemoLine;
import spibench.tools.usecase.station.LineSetup;
import spibench.tools.usecase.station.ProductionLine;
import spibench.tools.web.station.Production;

/** The line that the Station view runs. */
final class StationOptions {
    @Option(
            names = "--recipe",
            paramLabel = "FILE",
            order = 10,
            description = "The station's recipe. With -p sim the default is a demonstration.")
    private @Nullable Path recipe;

    @Mixin
    private DatabaseOption database;

    @Option(
            names = "--station",
            paramLabel = "NAME",
            order = 11,
            description = "For the records. Default: this computer's name.")
    private @Nullable String name;

    @Option(
            names = "--ask",
            order = 11,
            description = "With a recipe that tests displays, ask on the page about each pattern.")
    private boolean ask;

    Optional<Production> production(GlobalOptions global, Terminal terminal) {
        boolean simulated = LineSetup.isSimulated(global.programmers());
        if (recipe == null && !simulated) {
            return Optional.empty();
        }
        Recipe chosen = recipe == null ? DemoLine.recipe(terminal.home()) : Recipe.read(recipe);
        LineSetup setup = new LineSetup(
                recipe == null ? DemoLine.programmers(global.programmers()) : global.programmers(),
                global.wiring(),
                global.clock(),
                database.forLine(terminal, simulated, Optional.of(chosen)),
                name == null ? LineSetup.hostName() : name,
                terminal.home());
        return Optional.of(new Production(new ProductionLine(chosen, setup), ask));
    }

    /** The records that the page shows: the line's, or without a line those that a run would add to. */
    Database database(GlobalOptions global, Terminal terminal, Optional<Production> production) {
        return production
                .map(known -> known.line().database())
                .orElseGet(() ->
                        database.forLine(terminal, LineSetup.isSimulated(global.programmers()), Optional.empty()));
    }
}
