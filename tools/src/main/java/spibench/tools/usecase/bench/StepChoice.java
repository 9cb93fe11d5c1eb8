package spibench.tools.usecase.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Step;

/**
 * The steps that a user asks for.
 *
 * @param names none for the usual test
 * @param full whether to run every step
 */
public record StepChoice(List<String> names, boolean full) {
    /** Steps that are chosen together. {@code usual} says whether the usual test has any of them. */
    public record Series(String name, boolean usual) {}

    /** What a user may choose from, in the test's order. */
    public static List<Series> offer(BenchTest test) {
        Map<String, Series> byName = new LinkedHashMap<>();
        for (Step step : test.full().steps()) {
            String name = step.name().replaceFirst("(-[0-9]+)+$|(?<=^icons|^checkerboard)-.*", "");
            byName.putIfAbsent(name, new Series(name, test.steps().contains(step)));
        }
        return List.copyOf(byName.values());
    }

    public BenchTest from(BenchTest test) {
        return !names.isEmpty() ? test.only(names) : full ? test.full() : test;
    }
}
