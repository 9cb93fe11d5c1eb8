package spibench.tools.usecase.info;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.bridge.BridgeId;
import spibench.bridge.internal.pins.Timing;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;

/**
 * How long one bridge's pin steps and waits really take.
 *
 * @param timings empty for a bridge that drives no display
 */
public record Measurement(BridgeId bridge, boolean simulated, List<Timing> timings) {
    /** Whether the displays' timing holds: the worst verdict of any figure. Empty if nothing was timed. */
    public Optional<Timing.Verdict> verdict() {
        return Stream.of(Timing.Verdict.TOO_SHORT, Timing.Verdict.TOO_LONG, Timing.Verdict.UNSURE, Timing.Verdict.HOLDS)
                .filter(verdict -> timings.stream().anyMatch(timing -> timing.verdict() == verdict))
                .findFirst();
    }

    /** Present unless the timing is shown to hold, or there was nothing to time. */
    public Optional<SpibenchException> failure() {
        return verdict()
                .filter(verdict -> verdict != Timing.Verdict.HOLDS)
                .map(verdict -> new SpibenchException(FailureCode.CLOCK_CHECK_FAILED, explain(verdict)));
    }

    private Message explain(Timing.Verdict verdict) {
        Message name = Message.of("{type} at {location}", bridge.type(), bridge.location());
        return switch (verdict) {
            case TOO_SHORT ->
                Message.of(
                                "The displays' timing does not hold on the {bridge}: a pin step or a wait is shorter than spibench counts on.",
                                name)
                        .then("Please report these figures. A slower clock for the displays may help.");
            case TOO_LONG ->
                Message.of(
                                "The displays' timing does not hold on the {bridge}: a wait is longer than spibench counts on.",
                                name)
                        .then(
                                "An LCD's clock may be measured wrongly. Try a USB socket without a hub, and report these figures.");
            default ->
                Message.of("The runs on the {bridge} differ too much to judge the displays' timing.", name)
                        .then("Close other programs and measure again.");
        };
    }
}
