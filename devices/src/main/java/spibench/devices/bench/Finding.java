package spibench.devices.bench;

import spibench.core.Message;

/**
 * What a measurement or a judge concluded.
 *
 * @param message the measured value, the fault or the reason for skipping; may be empty
 */
public record Finding(Verdict verdict, Message message) {
    /** With words that are never translated, such as an operator's remark. */
    public Finding(Verdict verdict, String detail) {
        this(verdict, detail.isEmpty() ? Message.EMPTY : Message.verbatim(detail));
    }

    public static Finding pass(String detail) {
        return new Finding(Verdict.PASS, detail);
    }

    public static Finding fail(String detail) {
        return new Finding(Verdict.FAIL, detail);
    }

    public static Finding skipped(String reason) {
        return new Finding(Verdict.SKIPPED, reason);
    }

    /** The message in English. */
    public String detail() {
        return message.toString();
    }
}
