package spibench.decode;

import java.util.Optional;
import spibench.core.Message;
import spibench.decode.capture.Times;
import spibench.sim.board.Violation;

/**
 * A rule of a datasheet that the capture breaks.
 *
 * @param time when it is first broken, in picoseconds
 * @param count how often it is surely broken
 * @param text what happened the first time
 * @param timing the measured and the required time, if the rule limits one
 */
public record Finding(String rule, long time, long count, Message text, Optional<Violation.Timing> timing) {
    /** {@code start} is the capture's time at which the simulated part's time began. */
    static Finding of(Violation violation, long start) {
        String rule = violation.rule();
        Message text = violation
                .timing()
                .map(timing -> Message.of(
                        timing.measured() < timing.limit()
                                ? "{rule}: {measured} measured, at least {required} required."
                                : "{rule}: {measured} measured, at most {required} allowed.",
                        rule,
                        Times.format(timing.measured()),
                        Times.format(timing.limit())))
                .orElseGet(() -> Message.of(
                        "{rule}: {detail}.",
                        Character.toUpperCase(rule.charAt(0)) + rule.substring(1),
                        violation.first()));
        return new Finding(rule, start + violation.time(), violation.count(), text, violation.timing());
    }

    Finding repeated() {
        return new Finding(rule, time, count + 1, text, timing);
    }
}
