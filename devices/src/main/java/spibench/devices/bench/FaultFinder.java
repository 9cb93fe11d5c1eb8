package spibench.devices.bench;

import java.util.List;
import spibench.core.Message;

/**
 * What a test needs to locate a fault.
 *
 * @param steps further steps, which are run only to tell suspects apart, or on request
 * @param unexplained what to say if no suspect fits the answers
 */
public record FaultFinder(List<Step> steps, List<Suspect> suspects, Message unexplained) {
    /** What to say if the answers can be trusted, and yet fit no suspect. */
    public static final Message NO_SINGLE_FAULT = Message.of("The answers fit no single open or shorted line.");

    /** For a test that locates nothing. */
    public static final FaultFinder NONE = new FaultFinder(List.of(), List.of(), NO_SINGLE_FAULT);

    public FaultFinder {
        steps = List.copyOf(steps);
        suspects = List.copyOf(suspects);
    }
}
