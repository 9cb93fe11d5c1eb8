package spibench.tools.web.chip;

import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.font.FontMap;
import spibench.tools.usecase.connect.SimulatedChip;
import spibench.tools.usecase.connect.Target;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.usecase.flash.UnfinishedWrites;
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
    public Function<Monitor, FlashSession> session(Context context) {
        return session(context, Optional.empty());
    }

    /** As {@link #session(Context)}, but {@code required} comes before both. */
    Function<Monitor, FlashSession> session(Context context, Optional<String> required) {
        Target target = bench.target(context);
        Optional<String> chip = required.or(() -> chosen(context));
        FlashSession.Settings settings = new FlashSession.Settings(chip, bench.clock());
        return monitor -> FlashSession.open(target, settings, monitor);
    }

    /** The chip to place a file on, without a bridge: the chosen one, or else plain flash of the query's {@code size}. */
    Chip model(Context context) {
        return chosen(context)
                .map(text -> ChipCatalog.standard().resolve(text, Path.of("")))
                .orElseGet(() -> Chip.ofSize(
                        Query.of(context).value("size").map(Numbers::parseInt).orElse(Chip.LARGEST_SIZE)));
    }

    private Optional<String> chosen(Context context) {
        return Query.of(context)
                .value("chip")
                .map(name -> ChipCatalog.standard().named(name).name())
                .or(() -> startChip);
    }

    WriteJournal journal() {
        return WriteJournal.of(bench.anyTarget());
    }

    UnfinishedWrites unfinished() {
        return UnfinishedWrites.of(bench.anyTarget());
    }
}
