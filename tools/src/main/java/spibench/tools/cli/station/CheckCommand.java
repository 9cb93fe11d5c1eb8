package spibench.tools.cli.station;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.station.recipe.LineRules;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.station.serial.Counter;
import spibench.station.serial.Field;
import spibench.station.serial.Series;
import spibench.tools.cli.Action;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.station.RecipeSummary;

/** {@code station check}. */
@Command(
        name = "check",
        description = "Check a recipe and show what it would write. It needs no bridge and no database.",
        footer = "  spibench station check recipe.toml")
final class CheckCommand extends Action {
    @Parameters(paramLabel = "RECIPE", description = "The recipe's TOML file.")
    private Path recipeFile;

    /** {@code first} is null for serials that are given, and {@code last} for a counter without an end. */
    private record SerialPlan(
            Range field,
            @Nullable String first,
            @Nullable String last,
            @Nullable Long count) {}

    private record FieldPlan(String name, Range field, String values) {}

    private record Checked(
            String recipe,
            String recipeSha256,
            String checksum,
            String part,
            List<String> imageSha256,
            List<Range> written,
            @Nullable SerialPlan serial,
            List<FieldPlan> fields,
            List<String> steps,
            @Nullable String database,
            @Nullable List<String> handoff)
            implements Report {

        @Override
        public void print(PrintWriter out) {
            Table table = new Table()
                    .row("Recipe", recipe)
                    .row("Checksum", checksum)
                    .row("SHA-256", recipeSha256)
                    .row("Part", part);
            imageSha256.forEach(digest -> table.row("Image", digest));
            written.forEach(range -> table.row("Writes", range + " (" + Numbers.size(range.length()) + ")"));
            fields.forEach(field -> table.row(
                    field.name().equals(Field.SERIAL) ? "Serial" : "Field " + field.name(),
                    field.field() + ", " + field.values()));
            if (!steps.isEmpty()) {
                table.row("Steps", String.join(", ", steps));
            }
            if (database != null) {
                table.row("Database", database);
            }
            if (handoff != null) {
                table.row("Runs", String.join(" ", handoff));
            }
            table.print(out);
        }
    }

    @Override
    protected Report run(Terminal terminal) {
        Recipe recipe = Recipe.read(recipeFile);
        recipe.job().warnings().forEach(terminal::warn);
        RecipeSummary summary = RecipeSummary.of(recipe);
        return new Checked(
                summary.recipe(),
                summary.recipeSha256(),
                summary.checksum(),
                summary.part(),
                summary.imageSha256(),
                summary.written(),
                recipe.job().serials().map(serials -> plan(serials.serial())).orElse(null),
                summary.fields().stream()
                        .map(field -> new FieldPlan(field.name(), field.range(), CommandWording.of(field.values())))
                        .toList(),
                summary.steps(),
                recipe.rules().database().map(Database::toString).orElse(null),
                recipe.rules().handOff().map(LineRules.HandOff::command).orElse(null));
    }

    private static SerialPlan plan(Field serial) {
        if (!(serial.source() instanceof Series series)) {
            return new SerialPlan(serial.range(), null, null, null);
        }
        String first = series.at(series.start());
        long count = series.countFrom(series.start());
        return series instanceof Counter counter && counter.end().isEmpty()
                ? new SerialPlan(serial.range(), first, null, null)
                : new SerialPlan(serial.range(), first, series.at(series.start() + (count - 1) * series.step()), count);
    }
}
