package spibench.tools.web.chip;

import io.javalin.config.RoutesConfig;
import java.util.List;
import org.jspecify.annotations.Nullable;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;

/** The search for a chip in the catalogue. */
public final class CatalogRoutes implements Routes {
    private static final int MOST_SHOWN = 60;

    private record Entry(
            String name,
            List<String> otherNames,
            String maker,
            int size,
            @Nullable String supply,
            boolean lowVoltage,
            boolean fontRom) {
        static Entry of(Chip chip) {
            return new Entry(
                    chip.name(),
                    chip.otherNames(),
                    chip.maker(),
                    chip.size(),
                    chip.supply().orElse(null),
                    chip.isLowVoltage(),
                    chip.isFontRom());
        }
    }

    private record Found(List<Entry> chips, int count) {}

    @Override
    public List<String> queryKeys() {
        return List.of("search");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/chips", context -> {
            List<Chip> found = ChipCatalog.standard()
                    .search(Query.of(context).value("search").orElse(""));
            Replies.ok(
                    context,
                    new Found(found.stream().limit(MOST_SHOWN).map(Entry::of).toList(), found.size()));
        });
    }
}
