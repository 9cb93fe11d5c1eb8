package spibench.devices.bench;

import java.util.function.Supplier;

/** One step of a {@link BenchTest}. */
public sealed interface Step {
    /** Short and stable, such as {@code all-on}: reports and scripts know the step by it. */
    String name();

    /** One sentence that says what is true of a good part. */
    String expectation();

    /** A step that the program decides by itself. */
    record Measured(String name, String expectation, Supplier<Finding> measure) implements Step {}

    /** A step that shows a pattern, which only someone who sees the display can judge. */
    record Visual(String name, String expectation, Runnable show) implements Step {}
}
