package spibench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import spibench.core.Numbers;
import spibench.devices.files.TextFiles;
import spibench.testkit.OutsideProgram;

/** Runs the manual's commands, and follows its links. */
class DocsTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern SHELL_BLOCK =
            Pattern.compile("^```sh\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)");

    @TempDir
    Path folder;

    static List<String> pages() throws IOException {
        List<String> pages = new ArrayList<>(List.of("README.md"));
        for (String part : List.of("docs", "firmware-notes")) {
            try (Stream<Path> files = Files.list(ROOT.resolve(part))) {
                files.map(file -> part + "/" + file.getFileName())
                        .filter(name -> name.endsWith(".md"))
                        .sorted()
                        .forEach(pages::add);
            }
        }
        return pages;
    }

    static Stream<String> pagesWithCommands() throws IOException {
        return pages().stream()
                .filter(page -> SHELL_BLOCK.matcher(text(ROOT.resolve(page))).find());
    }

    /** A page's {@code sh} blocks run in order, in a folder that holds only the launcher and the examples. */
    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void everyShellBlockSucceeds(String page) throws Exception {
        OutsideProgram shell = OutsideProgram.require("sh");
        Path launcher = Files.writeString(
                folder.resolve("spibench"),
                "#!/bin/sh\nexec \"$DOCS_JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC spibench.tools.Main \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        String script = SHELL_BLOCK
                .matcher(text(ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("page.sh"), "cp -R \"$DOCS_ROOT/examples\" .\n" + script);
        ProcessBuilder builder = shell.command("-ex", file.toString()).directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "PATH", folder + File.pathSeparator + System.getenv("PATH"),
                        "LC_ALL", "C.UTF-8",
                        "CLASSPATH", System.getProperty("java.class.path"),
                        "SPIBENCH_HOME", folder.resolve("home").toString(),
                        "DOCS_ROOT", ROOT.toString(),
                        "DOCS_JAVA",
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString()));
        OutsideProgram.Outcome outcome = OutsideProgram.run(builder);
        assertThat(outcome.status()).as(outcome.output()).isZero();
        assertThat(outcome.output()).doesNotContain("The simulated part objects");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhereAndTheReadmeListsThePage(String page) {
        Path file = ROOT.resolve(page);
        LINK.matcher(text(file)).results().forEach(link -> {
            Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(text(target)
                                .lines()
                                .filter(line -> line.startsWith("#"))
                                .map(DocsTest::anchor))
                        .contains(link.group(2));
            }
        });
        assertThat(page.equals("README.md") || text(ROOT.resolve("README.md")).contains("](" + page + ")"))
                .as("listed in the README")
                .isTrue();
    }

    private static String anchor(String heading) {
        return heading.replaceAll("[^\\p{L}\\p{N} -]", "")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace(' ', '-');
    }

    private static String text(Path file) {
        return TextFiles.read(file, Numbers.MIB);
    }
}
