package spibench.tools.cli.station;

import java.nio.file.Files;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.station.records.Database;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.station.LineSetup;

/** The {@code --db} option. */
public final class DatabaseOption {
    @Option(
            names = "--db",
            paramLabel = "FILE|URL",
            description = "A SQLite file, or jdbc:postgresql://HOST/NAME?user=USER with the password in PGPASSWORD."
                    + " Default: SPIBENCH_DB, or a file in the state folder.")
    private @Nullable String text;

    /** The database for a line. {@code SPIBENCH_DB} is for real units only. */
    public Database forLine(Terminal terminal, boolean simulated) {
        return named(terminal, simulated)
                .orElseGet(() -> Database.file(LineSetup.defaultRecords(terminal.home(), simulated)));
    }

    /** As {@link #forLine}, but where only a simulated line has ever run, its records. */
    Database forReport(Terminal terminal, boolean simulated) {
        if (!simulated
                && named(terminal, false).isEmpty()
                && !Files.exists(LineSetup.defaultRecords(terminal.home(), false))
                && Files.exists(LineSetup.defaultRecords(terminal.home(), true))) {
            terminal.warn("No real line has run here; these are the simulator's records.");
            return forLine(terminal, true);
        }
        return forLine(terminal, simulated);
    }

    private Optional<Database> named(Terminal terminal, boolean simulated) {
        return Optional.ofNullable(text)
                .or(() -> terminal.variable("SPIBENCH_DB").filter(any -> !simulated))
                .map(name -> Database.parse(name, terminal.variable("PGPASSWORD")));
    }
}
