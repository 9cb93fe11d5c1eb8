package spibench.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Something to tell a user, kept as sentences and their facts so that each front end can use its own words.
 *
 * <pre>{@code
 * Message.of("{range} reaches past the end of the {chip}.", range, chip).then("Check the offset.")
 * }</pre>
 *
 * <p>As in gettext, a sentence's English template is also its key in a translation. Templates may be reworded in any
 * release, so a program should decide by {@link FailureCode}.
 */
public record Message(List<Sentence> sentences) {
    /** Says nothing. */
    public static final Message EMPTY = new Message(List.of());

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z][A-Za-z0-9]*)}");
    private static final String FULL_WIDTH_STOPS = "。？！：；";

    /** A named value. It is shown with {@code toString()}, unless it is a {@link Message}. */
    public record Fact(String name, Object value) {}

    /** An English template, and a fact for each {@code {name}} in it. */
    public record Sentence(String template, List<Fact> facts) {
        public Sentence {
            facts = List.copyOf(facts);
        }

        private String word(UnaryOperator<String> wording) {
            Map<String, String> shown = new LinkedHashMap<>();
            for (Fact fact : facts) {
                shown.put(
                        fact.name(),
                        fact.value() instanceof Message inner ? inner.word(wording) : String.valueOf(fact.value()));
            }
            // One pass, so that braces in a user's text stay text.
            return PLACEHOLDER
                    .matcher(wording.apply(template))
                    .replaceAll(found -> Matcher.quoteReplacement(shown.getOrDefault(found.group(1), found.group())));
        }
    }

    public Message {
        sentences = List.copyOf(sentences);
    }

    /**
     * Fills each {@code {name}} of the template with a value, in the order in which the names first appear.
     *
     * @throws IllegalArgumentException if there are more or fewer values than names
     */
    public static Message of(String template, Object... values) {
        List<String> names = PLACEHOLDER
                .matcher(template)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
        if (names.size() != values.length) {
            throw new IllegalArgumentException(values.length + " values for the template: " + template);
        }
        List<Fact> facts = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            facts.add(new Fact(names.get(i), values[i]));
        }
        return new Message(List.of(new Sentence(template, facts)));
    }

    /** A number with its noun, as in {@code count(n, "{count} unit", "{count} units")}. */
    public static Message count(long count, String one, String many) {
        return of(count == 1 ? one : many, count);
    }

    /** Text that is never reworded, such as the operating system's. */
    public static Message verbatim(String text) {
        return of("{text}", text);
    }

    /** Values or messages with a separator between them. */
    public static Message join(String separator, List<?> items) {
        List<String> placeholders = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            placeholders.add("{item" + i + "}");
        }
        return of(String.join(separator, placeholders), items.toArray());
    }

    /** Adds a sentence, such as the cure. It follows a space, unless it begins with a line break. */
    public Message then(String template, Object... values) {
        return then(of(template, values));
    }

    public Message then(Message next) {
        return new Message(
                Stream.concat(sentences.stream(), next.sentences.stream()).toList());
    }

    /** The first fact of this name, in this message or in one inside it. */
    public Optional<Object> fact(String name) {
        return sentences.stream()
                .flatMap(sentence -> sentence.facts().stream())
                .flatMap(fact -> fact.name().equals(name)
                        ? Stream.of(fact.value())
                        : fact.value() instanceof Message inner ? inner.fact(name).stream() : Stream.empty())
                .findFirst();
    }

    /** The text, with each template replaced by what {@code wording} gives for it. An empty one drops the sentence. */
    public String word(UnaryOperator<String> wording) {
        StringBuilder text = new StringBuilder();
        for (Sentence sentence : sentences) {
            String next = sentence.word(wording);
            if (needsSpace(text, next)) {
                text.append(' ');
            }
            text.append(next);
        }
        return text.toString();
    }

    /** The text in English. */
    @Override
    public String toString() {
        return word(UnaryOperator.identity());
    }

    private static boolean needsSpace(CharSequence before, String next) {
        if (before.length() == 0 || next.isEmpty() || next.startsWith("\n")) {
            return false;
        }
        char last = before.charAt(before.length() - 1);
        return last != '\n' && FULL_WIDTH_STOPS.indexOf(last) < 0;
    }
}
