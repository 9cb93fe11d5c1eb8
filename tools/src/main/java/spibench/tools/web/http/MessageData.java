package spibench.tools.web.http;

import java.util.List;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;

/** A {@link Message} in an answer. The page words it, so that it can change language without asking again. */
public record MessageData(List<Sentence> sentences) {
    /** A fact is text, or a message of its own. */
    public record Sentence(String template, List<Fact> facts) {}

    /** Exactly one of {@code text} and {@code message} is given. */
    public record Fact(
            String name, @Nullable String text, @Nullable MessageData message) {}

    public static MessageData of(Message message) {
        return new MessageData(message.sentences().stream()
                .map(sentence -> new Sentence(
                        sentence.template(),
                        sentence.facts().stream().map(MessageData::fact).toList()))
                .toList());
    }

    public static List<MessageData> of(List<Message> messages) {
        return messages.stream().map(MessageData::of).toList();
    }

    private static Fact fact(Message.Fact fact) {
        return fact.value() instanceof Message inner
                ? new Fact(fact.name(), null, of(inner))
                : new Fact(fact.name(), String.valueOf(fact.value()), null);
    }
}
