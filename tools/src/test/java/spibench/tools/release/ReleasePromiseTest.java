package spibench.tools.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.core.FailureCode;
import spibench.core.Names;
import spibench.tools.Program;

/**
 * Holds the code to the listings of the last release. At a release, run it once with {@code -Drelease.renew=true}: if
 * nothing is broken, it adds what is new to the listings.
 */
class ReleasePromiseTest {
    private static final Path LISTINGS = Path.of("src/test/resources/spibench/tools/release");
    private static final boolean RENEW = Boolean.getBoolean("release.renew");
    private static final String INDENT = "    ";

    @Test
    void theLibrariesKeepTheirPublicMembers() throws IOException {
        holdTo("java-api.txt", JavaApi.ofLibraries());
    }

    @Test
    void theCommandsKeepTheirOptions() throws IOException {
        holdTo("commands.txt", CommandTable.of(Program.commandTree()));
    }

    @Test
    void theFailuresKeepTheirCodes() throws IOException {
        holdTo(
                "failure-codes.txt",
                Stream.of(FailureCode.values()).map(Names::of).sorted().toList());
    }

    @Test
    void commandsAndRoutesKeepTheirJsonKeys(@TempDir Path home) throws Exception {
        List<String> listing = read("json.txt");
        List<String> renewed = new ArrayList<>();
        List<String> broken = new ArrayList<>();
        try (Tour tour = new Tour(home)) {
            for (int i = 0; i < listing.size(); i++) {
                String line = listing.get(i);
                if (!line.startsWith(INDENT)) {
                    Set<String> current = isComment(line) ? Set.of() : tour.take(line);
                    JsonKeys.gone(keysAfter(listing, i), current)
                            .forEach(key -> broken.add(line + " -> " + key + "\n"));
                    renewed.add(line);
                    current.forEach(key -> renewed.add(INDENT + key));
                }
            }
        }
        assertThat(broken).as("what json.txt promises, and is gone").isEmpty();
        if (RENEW) {
            assertThat(documentedRoutes())
                    .allSatisfy(route ->
                            assertThat(listing).as("a step for " + route).anyMatch(line -> line.startsWith(route)));
            Files.write(LISTINGS.resolve("json.txt"), renewed);
        }
    }

    @Test
    void everyReleasedCommandIsOnTheTour() throws IOException {
        List<String> steps = read("json.txt");
        assertThat(read("commands.txt"))
                .filteredOn(line -> line.matches("spibench( [a-z][\\w-]*)+") && !line.contains(Promises.DEMANDS))
                .isNotEmpty()
                .allSatisfy(command -> assertThat(
                                steps.stream().anyMatch(step -> (step + " ").startsWith(command + " ")))
                        .as("json.txt has a step for " + command)
                        .isTrue());
    }

    private static void holdTo(String name, Collection<String> current) throws IOException {
        List<String> listing = read(name);
        List<String> released =
                listing.stream().filter(line -> !isComment(line)).toList();
        assertThat(String.join("\n", Promises.broken(released, current)))
                .as("what breaks the promises of " + name)
                .isEmpty();
        if (RENEW) {
            Files.write(
                    LISTINGS.resolve(name),
                    Stream.concat(listing.stream().filter(ReleasePromiseTest::isComment), current.stream())
                            .toList());
        } else {
            assertThat(released).as(name).isNotEmpty();
        }
    }

    private static List<String> keysAfter(List<String> listing, int step) {
        return listing.stream()
                .skip(step + 1L)
                .takeWhile(line -> line.startsWith(INDENT))
                .map(String::strip)
                .toList();
    }

    private static List<String> documentedRoutes() throws IOException {
        return Pattern.compile("`((GET|POST) /api/[a-z/.-]+)")
                .matcher(Files.readString(Path.of("../docs/web-routes.md")))
                .results()
                .map(route -> route.group(1))
                .toList();
    }

    private static boolean isComment(String line) {
        return line.isBlank() || line.startsWith("#");
    }

    private static List<String> read(String name) throws IOException {
        return Files.readAllLines(LISTINGS.resolve(name));
    }
}
