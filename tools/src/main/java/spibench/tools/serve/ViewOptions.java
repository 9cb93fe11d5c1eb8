package spibench.tools.serve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.lcd.Glass;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.connect.SimSpec;
import spibench.tools.usecase.font.FontMaps;
import spibench.tools.web.Views;
import spibench.tools.web.connect.Workbench;
import spibench.tools.web.station.Production;

/** The files that the views work with. Only the command line names them, and they are read before the server starts. */
final class ViewOptions {
    @Mixin
    private StationOptions station;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            order = 12,
            description = "Your own font map, or the name of a chip whose map to use. Default: the chip's.")
    private @Nullable String map;

    @Option(
            names = "--glass",
            paramLabel = "FILE",
            order = 13,
            description = "Offer this LCD glass map too. May be repeated.")
    private List<String> glasses = new ArrayList<>();

    /** Fails now, and not at the first click, if an option is wrong. */
    Views load(GlobalOptions global, Terminal terminal) {
        if (global.trace().isPresent()) {
            throw new InputException(
                    "The server makes no trace. Use --trace with a single command, such as 'flash write'.");
        }
        global.chip().ifPresent(text -> ChipCatalog.standard().resolve(text, Path.of("")));
        global.programmers().forEach(SimSpec::parse);
        Map<String, Glass> byName = new LinkedHashMap<>();
        Stream.concat(glasses.stream(), Glass.BUILT_IN.stream())
                .map(text -> Glass.resolve(text, Path.of("")))
                .forEach(glass -> byName.putIfAbsent(glass.name(), glass));
        Optional<Production> production = station.production(global, terminal);
        return new Views(
                new Workbench(global.programmers(), global.wiring(), global.clock(), terminal.home()),
                global.chip(),
                Optional.ofNullable(map).map(FontMaps::named),
                byName,
                production,
                station.database(global, terminal, production));
    }
}
