package spibench.tools.web.chip;

import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.devices.Monitor;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.flash.RecoveryStore;
import spibench.devices.font.FontMap;
import spibench.tools.cli.flash.FlashSession;
import spibench.tools.usecase.connect.SimulatedChip;
import spibench.tools.usecase.connect.Target;
import spibench.tools.web.connect.Workbench;
import spibench.tools.web.http.Query;

/** The way from a request to its memory chip, for the Chip and Fonts views. */
public final class ChipSocket {
    private final Workbench bench;
    private final Optional<String> startChip;
    private final Optional<FontMap> startMap;

    /**
     * The chips that a page may choose from.
     *
     * @param namedChip the one that the server was started with
     * @param simulatedChip the one in the simulator's socket, if none is named
     */
    public record Offer(
            List<String> chips,
            @Nullable String namedChip,
            @Nullable String simulatedChip,
            int largestUpload) {}

    /** The server was started with {@code chip}, a name or a chip file, and with {@code map}. */
    public ChipSocket(Workbench bench, Optional<String> chip, Optional<FontMap> map) {
        this.bench = bench;
        this.startChip = chip;
        this.startMap = map;
    }

    public Offer offer() {
        Optional<Chip> named = startChip.map(text -> ChipCatalog.standard().resolve(text, Path.of("")));
        return new Offer(
                ChipCatalog.standard().chips().stream().map(Chip::name).toList(),
                named.map(Chip::name).orElse(null),
                bench.anyTarget()
                        .simulator()
                        .filter(spec -> named.isEmpty())
                        .map(spec -> SimulatedChip.of(spec, named).name())
                        .orElse(null),
                WriteRoutes.LARGEST_UPLOAD);
    }

    public Optional<FontMap> fontMap(Chip chip) {
        return startMap.or(() -> FontMap.shipped(chip.name()));
    }

    /** Opens the chip that the request's query names from the catalogue, or else the one that the server was started with. */
    public Function<Monitor, FlashSession> flash(Context context) {
        return flash(context, Optional.empty());
    }

    /** As {@link #flash(Context)}, with the chip to expect if neither names one. */
    Function<Monitor, FlashSession> flash(Context context, Optional<Chip> otherwise) {
        Target target = bench.target(context);
        Optional<String> chip = Query.of(context)
                .value("chip")
                .map(name -> ChipCatalog.standard().named(name).name())
                .or(() -> startChip)
                .or(() -> otherwise.map(Chip::name));
        FlashSession.Settings settings = new FlashSession.Settings(chip, bench.clock(), OptionalInt.empty());
        return monitor -> FlashSession.open(target, settings, monitor);
    }

    RecoveryStore recovery() {
        return FlashSession.recoveryOf(bench.anyTarget());
    }
}
