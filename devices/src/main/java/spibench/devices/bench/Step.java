package spibench.devices.bench;

import java.util.Optional;
import java.util.function.Supplier;
import spibench.core.Message;

/** One step of a {@link BenchTest}. */
public sealed interface Step {
    /** Short and stable, such as {@code all-on}: reports and scripts know the step by it. */
    String name();

    /** What is true of a good part. */
    Message expected();

    /** {@link #expected} in English. */
    default String expectation() {
        return expected().toString();
    }

    /** A step that the program decides by itself. */
    record Measured(String name, Message expected, Supplier<Finding> measure) implements Step {
        public Measured(String name, String expectation, Supplier<Finding> measure) {
            this(name, Message.verbatim(expectation), measure);
        }
    }

    /** A step that shows a pattern, which only someone who sees the display can judge. */
    record Visual(String name, Message expected, Optional<Picture> picture, Runnable show) implements Step {
        public Visual(String name, String expectation, Runnable show) {
            this(name, Message.verbatim(expectation), Optional.empty(), show);
        }
    }
}
