package spibench.station.recipe;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.bridge.Line;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.files.TextFiles;
import spibench.devices.files.TomlSection;
import spibench.devices.files.UserFiles;
import spibench.station.internal.Sha256;

/**
 * A recipe with everything that it names in memory, so that a file changed during a shift changes nothing.
 *
 * @param digest the SHA-256 of the recipe's file
 * @param clock the SPI clock, if the recipe fixes it
 * @param settle how long a unit must keep its contact before work starts
 * @param wirings the pins on each type of bridge, where they differ from the default
 * @param contentsDigest the SHA-256 of what a good unit holds, which no comment, name or line setting changes
 */
public record Recipe(
        String name,
        String digest,
        Job job,
        Optional<Frequency> clock,
        Duration settle,
        Map<String, Wiring> wirings,
        String contentsDigest,
        LineRules rules) {
    private static final int FORMAT_VERSION = 2;
    private static final int LARGEST_FILE = Numbers.MIB;
    private static final int USUAL_SETTLE_MILLIS = 300;
    private static final List<String> COMMON_KEYS = List.of("version", "name", "settle_ms", "pins");

    /**
     * Reads and checks a recipe.
     *
     * @throws InputException naming the line, if the recipe or a file that it names is wrong
     */
    public static Recipe read(Path file) {
        byte[] bytes = UserFiles.read(file, LARGEST_FILE);
        TomlSection top = TomlSection.parse(TextFiles.decodeSettings(bytes, file.toString()), file.toString());
        int version = top.version(FORMAT_VERSION);
        List<String> jobKeys = top.has("test") ? DisplayJob.KEYS : FlashJobReader.KEYS;
        top.allow(Stream.of(jobKeys, COMMON_KEYS, LineRules.KEYS)
                .flatMap(List::stream)
                .toArray(String[]::new));
        Path folder = file.resolveSibling("");
        Job job = top.has("test") ? DisplayJob.read(top, folder) : FlashJobReader.read(top, folder, version);
        return new Recipe(
                top.has("name") ? top.text("name") : String.valueOf(file.getFileName()),
                Sha256.of(bytes),
                job,
                top.has("clock") ? Optional.of(top.parsed("clock", Frequency::parse)) : Optional.empty(),
                Duration.ofMillis(top.integer("settle_ms", USUAL_SETTLE_MILLIS)),
                top.has("pins") ? wirings(top.section("pins"), job) : Map.of(),
                Sha256.of(String.join("\n", job.contents()).getBytes(StandardCharsets.UTF_8)),
                LineRules.read(top, folder, version));
    }

    /** Eight hex digits of {@link #contentsDigest}, to compare by eye with a work order. */
    public String checksum() {
        return Sha256.shortened(contentsDigest);
    }

    /** The pins on one type of bridge; {@code overrides} win. */
    public Wiring wiring(String bridgeType, Wiring overrides) {
        Map<String, String> pins =
                new HashMap<>(wirings.getOrDefault(bridgeType, Wiring.DEFAULT).pins());
        pins.putAll(overrides.pins());
        return new Wiring(pins);
    }

    private static Map<String, Wiring> wirings(TomlSection table, Job job) {
        Stream<String> unitLines =
                job instanceof DisplayJob display ? display.lines().stream().map(Line::name) : Stream.of("cs");
        String[] known = Stream.concat(SparePins.names(), unitLines).toArray(String[]::new);
        Map<String, Wiring> wirings = new HashMap<>();
        for (String type :
                table.allow("ft232h", "ft2232h", "ft4232h", "ch341a", "ch347").keys()) {
            TomlSection lines = table.section(type).allow(known);
            wirings.put(
                    type,
                    new Wiring(lines.keys().stream()
                            .collect(Collectors.toMap(
                                    line -> line,
                                    line -> lines.text(line).strip().toUpperCase(Locale.ROOT)))));
        }
        return Map.copyOf(wirings);
    }
}
