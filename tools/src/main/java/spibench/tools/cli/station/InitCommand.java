package spibench.tools.cli.station;

import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.station.Station;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;

/** {@code station init}. */
@Command(
        name = "init",
        description = {
            "Make the database that a recipe names.",
            "A run never makes it, so that a wrong path cannot start the serials again. One that exists keeps its records."
        },
        footer = "  spibench station init recipe.toml")
final class InitCommand extends Action {
    @Parameters(paramLabel = "RECIPE", description = "A recipe with the key 'database'.")
    private Path recipeFile;

    private record Initialised(String database, boolean created) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println(Table.printable(
                    created
                            ? "Made the new database " + database + "."
                            : database + " exists already, and keeps its records."));
        }
    }

    @Override
    protected Report run(Terminal terminal) {
        Database database = Recipe.read(recipeFile)
                .rules()
                .database()
                .orElseThrow(() -> new InputException(recipeFile
                        + " names no database. Add a line such as database = \"line.db\" above its first table."))
                .withPassword(terminal.variable("PGPASSWORD"));
        return new Initialised(database.toString(), Station.initialise(database));
    }
}
