package spibench.devices.vfd;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.core.Message;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.FaultFinder;
import spibench.devices.bench.Picture;
import spibench.devices.bench.Step;

/**
 * One step of the tube's bench test. Every pattern goes through RAM, because Futaba forbids the all-on command.
 *
 * @param expected what a good tube shows, in words
 */
public record TestPattern(String name, Message expected, VfdFrame frame, int dimming, Gray gray) implements Picture {
    public TestPattern(String name, String expectation, VfdFrame frame, int dimming, Gray gray) {
        this(name, Message.verbatim(expectation), frame, dimming, gray);
    }

    /**
     * The bench test. All its steps are visual, so without a judge none of them passes. It leaves the tube blank unless
     * it ran to its end with nobody asked.
     */
    public static BenchTest benchTest(Vfd vfd) {
        TubePatterns patterns = new TubePatterns(vfd.model());
        VfdFrame blank = VfdFrame.of(vfd.model(), List.of(), List.of(), GlyphSlots.EMPTY);
        return new BenchTest(
                "vfd",
                steps(patterns.usual(), vfd),
                new FaultFinder(
                        steps(patterns.further(), vfd), TubeSuspects.of(vfd.model()), FaultFinder.NO_SINGLE_FAULT),
                () -> {},
                () -> vfd.init(blank, Vfd.USUAL_BRIGHTNESS));
    }

    /** Every pattern of the 13-ST-84GINK: those of the usual test, and then those that locate a fault. */
    public static List<TestPattern> all() {
        TubePatterns patterns = new TubePatterns(VfdModel.FUTABA_13_ST_84GINK);
        return Stream.concat(patterns.usual().stream(), patterns.further().stream())
                .toList();
    }

    /** {@link #expected} in English. */
    public String expectation() {
        return expected.toString();
    }

    /** Shows this pattern on a tube in any state. */
    void showOn(Vfd vfd) {
        vfd.init(frame, dimming);
        if (!gray.equals(Gray.OFF)) {
            vfd.gray(gray);
        }
    }

    private static List<Step> steps(List<TestPattern> patterns, Vfd vfd) {
        return patterns.stream()
                .<Step>map(pattern -> new Step.Visual(
                        pattern.name, pattern.expected, Optional.of(pattern), () -> pattern.showOn(vfd)))
                .toList();
    }
}
