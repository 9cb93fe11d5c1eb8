package spibench.tools.web.http;

import org.slf4j.LoggerFactory;
import spibench.core.SpibenchException;

/** A failure as the page gets it. The code selects a translated headline, and the message gives the detail. */
public record Problem(String code, String error) {
    public static Problem of(Throwable failure) {
        if (failure instanceof SpibenchException known) {
            return new Problem(known.code(), known.getMessage());
        }
        LoggerFactory.getLogger(Problem.class).debug("Internal error", failure);
        return new Problem(
                "internal",
                "Internal error (" + failure
                        + "). Start the server with --verbose, do it again, and report the output.");
    }
}
