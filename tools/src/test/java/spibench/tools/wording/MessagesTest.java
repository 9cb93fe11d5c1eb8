package spibench.tools.wording;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every message of the product can be reworded by each front end, and the wording files are up to date. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MessagesTest {
    private static final Path RESOURCES = Path.of("src/main/resources/spibench/tools");

    private MessageRules rules;

    @BeforeAll
    void parseTheModules() throws IOException {
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            rules = new MessageRules(
                    SourceFile.under(modules.filter(module -> !module.endsWith("proof") && !module.endsWith("testkit"))
                            .map(module -> module.resolve("src/main/java"))
                            .filter(Files::isDirectory)
                            .toList()));
        }
        assertThat(rules.templates()).isNotEmpty();
    }

    @Test
    void everyTemplateIsALiteral() {
        assertNone(rules.templatesThatAreNotLiterals());
    }

    @Test
    void everyTemplateGetsOneValueForEachFact() {
        assertNone(rules.templatesWithWrongValues());
    }

    @Test
    void noEnglishIsGivenAsAValue() {
        assertNone(rules.phrasesGivenAsValues());
    }

    @Test
    void onlyTheCommandLineNamesOptionsAndCommands() {
        assertNone(rules.mentionsOfTheCommandLine());
    }

    @Test
    void nothingIsDecidedByTheSpellingOfAFailureCode() {
        assertNone(rules.decisionsByCodeString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cli/wording", "web/wording/en", "web/wording/zh"})
    void wordingFitsTheTemplates(String folder) throws IOException {
        Map<String, Map<String, String>> files = new TreeMap<>();
        for (Path file : filesIn(RESOURCES.resolve(folder))) {
            assertThat(file.getFileName().toString().replace(".json", "")).isIn(Wording.AREAS);
            files.put(
                    folder + "/" + file.getFileName(),
                    new Gson().fromJson(Files.readString(file), new TypeToken<Map<String, String>>() {}));
        }
        assertNone(rules.faultsInWording(files));
    }

    @Test
    void everyTemplateThatThePageCanShowHasChinese() {
        assertNone(rules.templatesMissingFrom(
                Wording.read("web/wording/zh").replacements().keySet()));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static void assertNone(Stream<String> faults) {
        String list = faults.distinct().collect(Collectors.joining("\n"));
        assertThat(list).withFailMessage(() -> "\n" + list).isEmpty();
    }
}
