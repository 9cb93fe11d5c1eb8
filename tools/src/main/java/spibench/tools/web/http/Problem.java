package spibench.tools.web.http;

import org.slf4j.LoggerFactory;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;

/** A failure in an answer. {@code error} is its message in English, for scripts. */
public record Problem(String code, String error, MessageData message) {
    public static Problem of(Throwable failure) {
        SpibenchException known = explained(failure);
        return new Problem(known.code(), known.getMessage(), MessageData.of(known.message()));
    }

    /** The failure itself, or an internal error if it is not one that a user can act on. */
    public static SpibenchException explained(Throwable failure) {
        if (failure instanceof SpibenchException known) {
            return known;
        }
        LoggerFactory.getLogger(Problem.class).debug("Internal error", failure);
        return new SpibenchException(
                FailureCode.INTERNAL,
                Message.of("Internal error ({failure}).", failure)
                        .then("Report this message and what you did before it."));
    }
}
