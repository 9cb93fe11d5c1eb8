package spibench.tools.usecase.station;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.image.Image;
import spibench.station.recipe.DisplayJob;
import spibench.station.recipe.FlashJob;
import spibench.station.recipe.Job;
import spibench.station.recipe.LineRules;
import spibench.station.recipe.Recipe;
import spibench.station.serial.Serials;

/**
 * What a recipe does, for someone who checks it before a run.
 *
 * @param checksum the short one of its contents
 * @param written the images' ranges
 * @param imageCrc32 of the images' bytes in address order; null if there are none
 * @param fields the serial first; none if the recipe has no serial
 * @param scansSerials whether each unit's serial must be scanned or given
 * @param steps of a display test
 */
public record RecipeSummary(
        String recipe,
        String recipeSha256,
        String checksum,
        String part,
        List<String> imageSha256,
        List<Range> written,
        @Nullable String imageCrc32,
        List<FieldSummary> fields,
        boolean scansSerials,
        boolean blankCheck,
        boolean protect,
        List<String> steps,
        List<LineRules.Entry> required) {

    /** {@code values} says where they come from, as in "from SN000001". */
    public record FieldSummary(String name, Range range, Message values) {}

    public static RecipeSummary of(Recipe recipe) {
        Job job = recipe.job();
        Optional<FlashJob> flash = job instanceof FlashJob chip ? Optional.of(chip) : Optional.empty();
        Image image = flash.map(FlashJob::image).orElse(Image.EMPTY);
        return new RecipeSummary(
                recipe.name(),
                recipe.digest(),
                recipe.checksum(),
                job.part(),
                job.imageDigests(),
                image.ranges(),
                image.isEmpty() ? null : String.format(Locale.ROOT, "%08x", image.crc32()),
                job.serials().map(Serials::fields).orElse(List.of()).stream()
                        .map(field -> new FieldSummary(
                                field.name(), field.range(), field.source().describe()))
                        .toList(),
                job.serials().flatMap(Serials::pattern).isPresent(),
                flash.filter(FlashJob::blankCheck).isPresent(),
                flash.filter(FlashJob::protect).isPresent(),
                job instanceof DisplayJob display ? display.stepNames() : List.of(),
                recipe.rules().required().stream().sorted().toList());
    }
}
