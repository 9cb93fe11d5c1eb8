package spibench.tools.cli.station;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.files.UserFiles;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.station.records.Filter;
import spibench.station.records.Records;
import spibench.station.records.Summary;
import spibench.tools.cli.Action;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.station.LineSetup;

/** {@code station report}. */
@Command(
        name = "report",
        description = "Show yield, units an hour and failures by cause and by socket, or the history of one serial.",
        footer = {
            "  spibench station report --lot 2451",
            "  spibench station report --serial SN000042",
            "  spibench station report --recipe recipe.toml --after 1200 --json",
            "  spibench station report --db line.db --since 2026-03-01 --csv march.csv"
        })
final class ReportCommand extends Action {
    @Mixin
    private DatabaseOption database;

    @Option(names = "--recipe", paramLabel = "FILE", description = "Read the database that this recipe names.")
    private @Nullable Path recipe;

    @Option(
            names = "--after",
            paramLabel = "ID",
            description = "Only records after this one. Give the last report's last_id to get each record once.")
    private @Nullable Long after;

    @Option(names = "--serial", paramLabel = "TEXT", description = "Show every attempt on this unit in full.")
    private @Nullable String serial;

    @Option(names = "--lot", paramLabel = "TEXT", description = "Only this lot.")
    private @Nullable String lot;

    @Option(names = "--station", paramLabel = "NAME", description = "Only this station.")
    private @Nullable String station;

    @Option(
            names = "--since",
            paramLabel = "TIME",
            description = "From this local time, as in 2026-03-01 or 2026-03-01T06:00.")
    private @Nullable String since;

    @Option(names = "--until", paramLabel = "TIME", description = "Before this time. A date alone includes its day.")
    private @Nullable String until;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Also write every attempt to this file, for a spreadsheet.")
    private @Nullable Path csv;

    @Option(names = "--summary", description = "With --json, leave out the lists of units.")
    private boolean summaryOnly;

    @Override
    protected Report run(Terminal terminal) {
        Filter filter = new Filter(
                Optional.ofNullable(serial).map(String::strip),
                Optional.ofNullable(lot),
                Optional.ofNullable(station),
                Optional.ofNullable(since).map(text -> instant(text, 0)),
                Optional.ofNullable(until).map(text -> instant(text, 1)),
                Optional.ofNullable(after));
        Database source = database.forReport(
                terminal,
                LineSetup.isSimulated(global.programmers()),
                Optional.ofNullable(recipe).map(Recipe::read));
        Records records = Records.select(source, filter);
        if (csv != null) {
            if (source.isStoredIn(csv)) {
                throw new InputException(csv + " holds the records themselves. Give --csv another name.");
            }
            UserFiles.write(csv, records::writeCsv);
        }
        Summary summary = records.summary();
        Report report = new LineReport(records, summary, serial != null || after != null, !summaryOnly);
        if (serial != null && summary.from() == null) {
            return new Failed(
                    report,
                    new SpibenchException(
                            FailureCode.UNKNOWN_SERIAL,
                            Message.verbatim(source + " has no finished attempt on " + serial
                                    + ". Check its spelling, the other filters and --db.")));
        }
        return report;
    }

    private static Instant instant(String text, int daysAfterDate) {
        String iso = text.strip().replace(' ', 'T');
        try {
            if (!iso.contains("T")) {
                return LocalDate.parse(iso)
                        .plusDays(daysAfterDate)
                        .atStartOfDay(ZoneId.systemDefault())
                        .toInstant();
            }
            return iso.matches(".*T.*[Z+-].*")
                    ? OffsetDateTime.parse(iso).toInstant()
                    : LocalDateTime.parse(iso).atZone(ZoneId.systemDefault()).toInstant();
        } catch (DateTimeParseException wrong) {
            throw new InputException("'" + text + "' is not a time. Write it as 2026-03-01 or 2026-03-01T06:00.")
                    .causedBy(wrong);
        }
    }
}
