package spibench.devices.bench;

import java.time.Duration;
import spibench.core.Message;

/**
 * The record of one {@link Step}.
 *
 * @param message that of the {@link Finding}
 * @param duration with the time that the judge took
 */
public record StepResult(String name, Message expected, Verdict verdict, Message message, Duration duration) {
    public StepResult(String name, String expectation, Verdict verdict, String detail, Duration duration) {
        this(name, Message.verbatim(expectation), verdict, new Finding(verdict, detail).message(), duration);
    }

    /** {@link #expected} in English. */
    public String expectation() {
        return expected.toString();
    }

    /** {@link #message} in English. */
    public String detail() {
        return message.toString();
    }
}
