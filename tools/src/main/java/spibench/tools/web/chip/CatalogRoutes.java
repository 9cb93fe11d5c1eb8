package spibench.tools.web.chip;

import io.javalin.config.RoutesConfig;
import java.util.List;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;

/** The search for a chip in the catalogue. */
public final class CatalogRoutes implements Routes {
    private static final int MOST_SHOWN = 60;

    private record Entry(String name, String maker, int size, String supply, boolean lowVoltage, boolean fontRom) {
        static Entry of(Chip chip) {
            return new Entry(
                    chip.name(),
                    chip.maker(),
                    chip.size(),
                    chip.isLowVoltage() ? "1.8 V" : "3.3 V",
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
            List<Chip> found = ChipCatalog.standard().chips();
            Replies.ok(
                    context,
                    new Found(found.stream().limit(MOST_SHOWN).map(Entry::of).toList(), found.size()));
        });
    }
}
