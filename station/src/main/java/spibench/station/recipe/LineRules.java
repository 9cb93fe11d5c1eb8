package spibench.station.recipe;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.files.TomlSection;
import spibench.station.internal.RelativePaths;
import spibench.station.records.Database;

/**
 * What a recipe asks of the line, whatever it does to a unit.
 *
 * @param database where its records go; only initialising makes it
 * @param product a name that all recipes of one product share
 * @param stopAfterFailures how many failures in a row take a socket out of use; 0 for no limit
 * @param required what must be entered before a unit is taken
 */
public record LineRules(
        Optional<Database> database,
        Optional<String> product,
        int stopAfterFailures,
        Set<Entry> required,
        Optional<HandOff> handOff) {
    static final List<String> KEYS = List.of("database", "product", "stop_after_failures", "require", "handoff");

    private static final int USUAL_FAILURES = 5;
    private static final int USUAL_TIMEOUT_MILLIS = 10_000;

    /** Something that the operator enters. */
    public enum Entry {
        OPERATOR,
        LOT
    }

    /** A program and its arguments, run in the recipe's folder for each finished unit. */
    public record HandOff(List<String> command, Path folder, Duration timeout) {}

    static LineRules read(TomlSection top, Path folder, int version) {
        return new LineRules(
                top.has("database")
                        ? Optional.of(top.parsed("database", name -> Database.resolve(name, folder)))
                        : Optional.empty(),
                top.has("product") ? Optional.of(top.text("product")) : Optional.empty(),
                top.integer("stop_after_failures", version == 1 ? 0 : USUAL_FAILURES),
                top.texts("require").stream()
                        .map(text -> top.at("require", () -> Names.parse(Entry.class, Message.of("entry"), text)))
                        .collect(Collectors.toUnmodifiableSet()),
                top.has("handoff") ? Optional.of(handOff(top.section("handoff"), folder)) : Optional.empty());
    }

    private static HandOff handOff(TomlSection table, Path folder) {
        table.allow("command", "timeout_ms");
        if (table.isText("command") || table.texts("command").isEmpty()) {
            throw table.error(
                    "command",
                    Message.of(
                            "'command' is a list of the program and its arguments, since no shell is used, as in [\"python3\", \"label.py\"]."));
        }
        int timeout = table.integer("timeout_ms", USUAL_TIMEOUT_MILLIS);
        if (timeout == 0) {
            throw table.error("timeout_ms", Message.of("'timeout_ms' must be at least 1."));
        }
        List<String> command = new ArrayList<>(table.texts("command"));
        // Windows would look for ./label.bat in the station's own folder.
        if (command.get(0).contains("/") || command.get(0).contains("\\")) {
            command.set(
                    0,
                    table.at("command", () -> RelativePaths.resolve(folder, command.get(0)))
                            .toAbsolutePath()
                            .normalize()
                            .toString());
        }
        return new HandOff(List.copyOf(command), folder.toAbsolutePath(), Duration.ofMillis(timeout));
    }
}
