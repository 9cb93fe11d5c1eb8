package spibench.tools.cli.station;

import java.nio.file.Files;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.station.LineSetup;

/** The {@code --db} option. */
public final class DatabaseOption {
    @Option(
            names = "--db",
            paramLabel = "FILE|URL",
            description = "A SQLite file, or jdbc:postgresql://HOST/NAME?user=USER with the password in PGPASSWORD."
                    + " Default: the recipe's, else SPIBENCH_DB, else a file in the state folder.")
    private @Nullable String text;

    /** The database for a line. The recipe's and {@code SPIBENCH_DB} are for real units only. */
    public Database forLine(Terminal terminal, boolean simulated, Optional<Recipe> recipe) {
        return named(terminal, simulated, recipe)
                .orElseGet(() -> Database.file(LineSetup.defaultRecords(terminal.home(), simulated)));
    }

    /** As {@link #forLine}, but where only a simulated line has ever run, its records. */
    Database forReport(Terminal terminal, boolean simulated, Optional<Recipe> recipe) {
        if (!simulated
                && named(terminal, false, recipe).isEmpty()
                && !Files.exists(LineSetup.defaultRecords(terminal.home(), false))
                && Files.exists(LineSetup.defaultRecords(terminal.home(), true))) {
            terminal.warn("No real line has run here; these are the simulator's records.");
            return forLine(terminal, true, recipe);
        }
        return forLine(terminal, simulated, recipe);
    }

    private Optional<Database> named(Terminal terminal, boolean simulated, Optional<Recipe> recipe) {
        Optional<Database> given = Optional.ofNullable(text).map(name -> Database.parse(name, Optional.empty()));
        Optional<Database> own =
                recipe.flatMap(known -> known.rules().database()).filter(any -> !simulated);
        if (given.isPresent() && own.isPresent() && !given.get().isSameAs(own.get())) {
            throw new InputException("The recipe's database is " + own.get() + ", but --db names " + given.get()
                    + ". Two databases would issue the same serials. Leave out --db, or change the recipe.");
        }
        return given.or(() -> own)
                .or(() -> terminal.variable("SPIBENCH_DB")
                        .filter(any -> !simulated)
                        .map(name -> Database.parse(name, Optional.empty())))
                .map(database -> database.withPassword(terminal.variable("PGPASSWORD")));
    }
}
