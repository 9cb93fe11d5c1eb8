package spibench.tools.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import spibench.core.FailureCode;
import spibench.core.Names;
import spibench.devices.Monitor;
import spibench.devices.bench.Verdict;
import spibench.devices.flash.Identity;
import spibench.devices.flash.Protection;
import spibench.devices.image.ImageFormat;
import spibench.station.Snapshot;
import spibench.station.SocketView;
import spibench.station.StationSettings;
import spibench.station.records.UnitRecord;
import spibench.tools.web.job.Job;
import spibench.tools.wording.Wording;

class LabelsTest {
    private final JsonObject english = Labels.in("en");
    private final JsonObject chinese = Labels.in("zh");

    @Test
    void bothLanguagesHaveTheSameKeysAndPlaceholders() {
        assertThat(chinese.keySet()).containsExactlyElementsOf(english.keySet());
        for (String key : english.keySet()) {
            assertThat(chinese.get(key).getAsString()).as(key).isNotBlank();
            assertThat(matches("(\\{\\d})", chinese.get(key).getAsString()))
                    .as(key)
                    .isEqualTo(matches("(\\{\\d})", english.get(key).getAsString()));
        }
    }

    @Test
    void everyKeyThatThePageNamesExists() throws IOException {
        String groups = english.keySet().stream()
                .map(key -> key.substring(0, key.indexOf('.')))
                .distinct()
                .collect(Collectors.joining("|"));
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources/spibench/tools/web/page"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(js|html)"))
                    .toList()) {
                used.addAll(matches("\"((?:" + groups + ")\\.[a-z0-9.-]+)\"", Files.readString(file)));
            }
        }
        assertThat(used).hasSizeGreaterThan(100);
        assertThat(used.stream().filter(key -> !english.has(key))).isEmpty();
    }

    @Test
    void everyStateCauseAndCureOfTheLibrariesHasALabel() {
        assertLabelled("cause.", FailureCode.values());
        assertLabelled("cure.", FailureCode.values());
        assertLabelled(
                "job.",
                Stream.of(Job.Kind.values())
                        .filter(kind -> kind != Job.Kind.BRIEF)
                        .toArray(Enum[]::new));
        assertLabelled("kind.", UnitRecord.Kind.values());
        assertLabelled("mode.", StationSettings.Mode.values());
        assertLabelled("format.", ImageFormat.values());
        assertLabelled("state.", SocketView.State.values());
        assertLabelled("state.", UnitRecord.Result.values());
        assertLabelled("stage.", Snapshot.Stage.values());
        assertLabelled("phase.", Monitor.Phase.values());
        assertLabelled("tile.", Monitor.Phase.values());
        assertLabelled("basis.", Identity.Basis.values());
        assertLabelled("protection.", Protection.Extent.values());
        assertLabelled("verdict.", Verdict.values());
    }

    @Test
    void noLabelOrWordingNamesAnOptionAndTheChineseIsChinese() {
        String option = "(?<![\\w-])(--[a-z][a-z-]+|-[pco]\\b)";
        for (String language : Labels.LANGUAGES) {
            assertThat(matches(option, Labels.in(language).toString())).isEmpty();
            // A template may quote another program's option, and MessagesTest sees that it names none of ours.
            Wording.read("web/wording/" + language)
                    .replacements()
                    .forEach((template, words) ->
                            assertThat(matches(option, template)).as(words).containsAll(matches(option, words)));
        }
        assertThat(chinese.keySet().stream()
                        .filter(key -> key.matches("(cause|cure)\\..*")
                                || english.get(key).getAsString().matches(".*[a-z]{2,} [a-z]{2,}.*"))
                        .filter(key -> !chinese.get(key).getAsString().matches("(?s).*\\p{IsHan}.*")))
                .isEmpty();
    }

    private void assertLabelled(String prefix, Enum<?>[] constants) {
        assertThat(Stream.of(constants)
                        .map(constant -> prefix + Names.of(constant))
                        .filter(key -> !english.has(key)))
                .isEmpty();
    }

    private static Set<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }
}
