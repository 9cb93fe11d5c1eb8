package spibench.tools.cli.station;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.station.recipe.FlashJob;
import spibench.station.recipe.Recipe;
import spibench.station.serial.SerialList;
import spibench.station.serial.Serials;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;

/** {@code station check}. */
@Command(
        name = "check",
        description = "Check a recipe and show what it would write. It needs no bridge and no database.",
        footer = "  spibench station check recipe.toml")
final class CheckCommand extends Action {
    @Parameters(paramLabel = "RECIPE", description = "The recipe's TOML file.")
    private Path recipeFile;

    /** {@code last} is null for a counter, which ends only with its field. */
    private record SerialPlan(
            Range field,
            String first,
            @Nullable String last,
            @Nullable Integer count) {}

    private record Checked(
            String recipe,
            String recipeSha256,
            String part,
            List<String> imageSha256,
            List<Range> written,
            @Nullable SerialPlan serial)
            implements Report {
        @Override
        public void print(PrintWriter out) {
            Table table = new Table()
                    .row("Recipe", recipe)
                    .row("SHA-256", recipeSha256)
                    .row("Part", part);
            imageSha256.forEach(digest -> table.row("Image", digest));
            written.forEach(range -> table.row("Writes", range + " (" + Numbers.size(range.length()) + ")"));
            if (serial != null) {
                table.row(
                        "Serial",
                        serial.field() + ", from " + serial.first()
                                + (serial.last() == null
                                        ? ""
                                        : " to " + serial.last() + " (" + serial.count() + " in the list)"));
            }
            table.print(out);
        }
    }

    @Override
    protected Report run(Terminal terminal) {
        Recipe recipe = Recipe.read(recipeFile);
        Optional<FlashJob> flash =
                Optional.of(recipe.job()).filter(FlashJob.class::isInstance).map(FlashJob.class::cast);
        return new Checked(
                recipe.name(),
                recipe.digest(),
                recipe.job().part(),
                recipe.job().imageDigests(),
                flash.map(job -> job.image().ranges()).orElse(List.of()),
                flash.flatMap(FlashJob::serials).map(CheckCommand::plan).orElse(null));
    }

    private static SerialPlan plan(Serials serials) {
        Range field = serials.field().range();
        String first = serials.series().at(serials.series().start()).orElseThrow();
        return serials.series() instanceof SerialList list
                ? new SerialPlan(
                        field,
                        first,
                        list.serials().get(list.serials().size() - 1),
                        list.serials().size())
                : new SerialPlan(field, first, null, null);
    }
}
