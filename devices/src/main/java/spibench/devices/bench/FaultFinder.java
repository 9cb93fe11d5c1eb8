package spibench.devices.bench;

import java.util.List;

/**
 * What a test needs to locate a fault.
 *
 * @param steps further steps, which are run only to tell suspects apart, or on request
 */
public record FaultFinder(List<Step> steps, List<Suspect> suspects) {
    /** For a test that locates nothing. */
    public static final FaultFinder NONE = new FaultFinder(List.of(), List.of());

    public FaultFinder {
        steps = List.copyOf(steps);
        suspects = List.copyOf(suspects);
    }
}
