package spibench.tools.web.station;

import java.util.List;
import org.jspecify.annotations.Nullable;
import spibench.devices.Range;
import spibench.station.recipe.LineRules;
import spibench.tools.usecase.station.RecipeSummary;
import spibench.tools.web.http.MessageData;

/** What a recipe does, as the page shows it before Start. */
record Plan(
        String checksum,
        List<Range> written,
        @Nullable String imageCrc32,
        List<Plan.Field> fields,
        boolean scansSerials,
        boolean blankCheck,
        boolean protect,
        List<String> steps,
        List<LineRules.Entry> required) {
    record Field(String name, Range range, MessageData values) {}

    static Plan of(RecipeSummary recipe) {
        return new Plan(
                recipe.checksum(),
                recipe.written(),
                recipe.imageCrc32(),
                recipe.fields().stream()
                        .map(field -> new Field(field.name(), field.range(), MessageData.of(field.values())))
                        .toList(),
                recipe.scansSerials(),
                recipe.blankCheck(),
                recipe.protect(),
                recipe.steps(),
                recipe.required());
    }
}
