package spibench.tools.usecase.font;

import java.util.List;
import java.util.Optional;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.font.LinkCheck;

/**
 * The outcome of a link check.
 *
 * @param name the chip or the map that was checked
 */
public record LinkResult(String name, List<LinkCheck.Step> steps) {
    /** Empty if the link is good. */
    public Optional<SpibenchException> failure() {
        if (steps.stream().noneMatch(step -> step.outcome().isFault())) {
            return Optional.empty();
        }
        return Optional.of(new SpibenchException(
                FailureCode.LINK_CHECK,
                Message.of("The bytes that were read are not those expected.")
                        .then("Check the model and the map, then the wiring, HOLD# and a lower clock.")));
    }
}
