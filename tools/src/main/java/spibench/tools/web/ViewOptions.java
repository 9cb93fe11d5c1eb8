package spibench.tools.web;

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
import spibench.devices.font.FontMap;
import spibench.devices.lcd.Glass;
import spibench.station.recipe.Recipe;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.font.FontOptions;
import spibench.tools.cli.station.DatabaseOption;
import spibench.tools.cli.station.LineSetup;

/** The files that the views work with. Only the command line names them, and they are read before the server starts. */
final class ViewOptions {
    @Option(
            names = "--recipe",
            paramLabel = "FILE",
            order = 10,
            description = "The station's recipe. With -p sim the default is a demonstration.")
    private @Nullable Path recipe;

    @Mixin
    private DatabaseOption database;

    @Option(
            names = "--station",
            paramLabel = "NAME",
            order = 11,
            description = "For the records. Default: this computer's name.")
    private @Nullable String name;

    @Option(
            names = "--ask",
            order = 11,
            description = "With a recipe that tests displays, ask on the page about each pattern.")
    private boolean ask;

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

    /** A station that can be started. */
    record Production(Recipe recipe, LineSetup setup, boolean ask) {}

    /** {@code glasses} are by name, with the user's own first. */
    record Loaded(Optional<Production> production, Optional<FontMap> map, Map<String, Glass> glasses) {}

    Loaded load(GlobalOptions global, Terminal terminal) {
        Map<String, Glass> byName = new LinkedHashMap<>();
        Stream.concat(glasses.stream(), Glass.BUILT_IN.stream())
                .map(text -> Glass.resolve(text, Path.of("")))
                .forEach(glass -> byName.putIfAbsent(glass.name(), glass));
        return new Loaded(production(global, terminal), Optional.ofNullable(map).map(FontOptions::namedMap), byName);
    }

    private Optional<Production> production(GlobalOptions global, Terminal terminal) {
        boolean simulated = LineSetup.isSimulated(global.programmers());
        if (recipe == null && !simulated) {
            return Optional.empty();
        }
        LineSetup setup = new LineSetup(
                recipe == null ? DemoLine.programmers(global.programmers()) : global.programmers(),
                global.wiring(),
                global.clock(),
                database.forLine(terminal, simulated),
                name == null ? LineSetup.hostName() : name,
                terminal.home());
        return Optional.of(
                new Production(recipe == null ? DemoLine.recipe(terminal.home()) : Recipe.read(recipe), setup, ask));
    }
}
