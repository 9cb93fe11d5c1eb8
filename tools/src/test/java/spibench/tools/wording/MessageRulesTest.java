package spibench.tools.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each rule for messages finds what it forbids, and nothing else. */
class MessageRulesTest {
    @TempDir
    Path folder;

    @Test
    void findsWrongTemplates() throws IOException {
        MessageRules rules = rules("""
                Message.of("Fine: " + "{a}, {a}, {b}", a, b).then(cure).then(x ? "One." : "Two.");
                Message.of("Cannot open " + file);
                message.then("Wait %d s.".formatted(n));
                Message.count(n, "one unit", "{count} units");
                Message.of("{a}", x ? "is blank" : "MISO");
                """);

        assertThat(rules.templatesThatAreNotLiterals()).hasSize(2);
        assertThat(rules.templatesWithWrongValues()).singleElement().asString().endsWith("one unit");
        assertThat(rules.phrasesGivenAsValues()).singleElement().asString().contains("is blank");
    }

    @Test
    void findsOptionsCommandsAndCodeStrings() throws IOException {
        MessageRules rules = rules("""
                say("Add --unprotect.", "Name it with -c.", "Run spibench doctor.", "Try 'font scan'.");
                say("A flash write failed on USB-c -- spibench lists it.");
                if (failure.code().equals(other) || "no-chip".equals(cause) || failure.failureCode() == NO_CHIP) {}
                switch (cause) { case "bridge-lost" -> {} case "other" -> {} }
                """);

        assertThat(rules.mentionsOfTheCommandLine()).hasSize(4);
        assertThat(rules.decisionsByCodeString()).hasSize(3);
    }

    @Test
    void findsStaleAndMissingWording() throws IOException {
        MessageRules rules = rules("""
                Message.of("No {chip}.", chip).then("Seat it.").then("{a}: {b}", a, b);
                """);

        assertThat(rules.faultsInWording(Map.of("a", Map.of("No {chip}.", "没有 {chip}。"))))
                .isEmpty();
        assertThat(rules.faultsInWording(Map.of("a", Map.of("No {chip}.", "{part}", "Old.", ""))))
                .hasSize(2);
        assertThat(rules.faultsInWording(Map.of("a", Map.of("Seat it.", "1"), "b", Map.of("Seat it.", "2"))))
                .hasSize(1);
        assertThat(rules.templatesMissingFrom(Set.of("No {chip}.")))
                .singleElement()
                .asString()
                .endsWith("Seat it.");
    }

    private MessageRules rules(String statements) throws IOException {
        Files.writeString(
                folder.resolve("A.java"), "package spibench.devices; class A { void f() {" + statements + "} }");
        return new MessageRules(SourceFile.under(List.of(folder)));
    }
}
