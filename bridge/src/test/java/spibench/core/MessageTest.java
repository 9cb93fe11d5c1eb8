package spibench.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MessageTest {
    private static final Message TOO_LONG = Message.of(
                    "{file} has {size}.", "a.bin", Message.count(3, "{count} page", "{count} pages"))
            .then("Cut it.");

    @Test
    void readsAsEnglishAndKeepsItsFacts() {
        assertThat(TOO_LONG).hasToString("a.bin has 3 pages. Cut it.");
        assertThat(TOO_LONG.fact("count")).contains(3L);
        assertThat(TOO_LONG.fact("chip")).isEmpty();
    }

    @Test
    void aTranslationMayReorderFactsAndReachesInnerMessages() {
        Map<String, String> chinese =
                Map.of("{file} has {size}.", "{size}：{file}。", "{count} pages", "{count} 页", "Cut it.", "请截短。");
        assertThat(TOO_LONG.word(chinese::get)).isEqualTo("3 页：a.bin。请截短。");
    }

    @Test
    void aUsersTextStaysText() {
        assertThat(Message.of("{first} and {second}", "{second} $1\\", "b")).hasToString("{second} $1\\ and b");
        assertThat(Message.join(", ", List.of("{item1}", "b"))).hasToString("{item1}, b");
    }

    @Test
    void everyNameNeedsOneValue() {
        assertThatIllegalArgumentException().isThrownBy(() -> Message.of("{one} {two}", 1));
    }

    @Test
    void everyCodeSurvivesItsSpelling() {
        for (FailureCode code : FailureCode.values()) {
            assertThat(new SpibenchException(code, TOO_LONG).failureCode()).isEqualTo(code);
        }
        assertThat(SpibenchException.ofStep("ram", TOO_LONG).code()).isEqualTo("step-ram");
        assertThat(SpibenchException.ofStep("ram", TOO_LONG).failureCode()).isEqualTo(FailureCode.STEP);
        assertThat(new SpibenchException(SpibenchException.Kind.CHIP, "mine", "Text.").failureCode())
                .isEqualTo(FailureCode.OTHER);
    }
}
