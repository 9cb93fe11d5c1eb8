package spibench.tools.cli.info;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;
import spibench.bridge.internal.pins.Timing;
import spibench.core.Names;
import spibench.tools.cli.Table;
import spibench.tools.usecase.info.Measurement;

/**
 * One bridge's part of what {@code doctor --measure} prints.
 *
 * @param displays the worst verdict; null for a bridge that drives no display
 */
record TimingReport(
        String type, String usb, boolean simulated, Timing.@Nullable Verdict displays, List<Figure> figures) {
    /** Times are in nanoseconds. A limit that does not apply is null. */
    record Figure(
            Timing.Kind kind,
            long measuredNs,
            long spreadNs,
            @Nullable Long leastNs,
            @Nullable Long mostNs,
            Timing.Verdict verdict) {
        static Figure of(Timing timing) {
            return new Figure(
                    timing.kind(),
                    Math.round(timing.measured()),
                    Math.round(timing.spread()),
                    timing.least() > 0 ? Long.valueOf(Math.round(timing.least())) : null,
                    Double.isFinite(timing.most()) ? Long.valueOf(Math.round(timing.most())) : null,
                    timing.verdict());
        }

        String title() {
            return switch (kind) {
                case PIN_STEP -> "Pin step";
                case WAIT -> "Wait of " + time(leastNs);
                case ROUND_TRIP -> "USB round trip";
            };
        }
    }

    static TimingReport of(Measurement measurement) {
        return new TimingReport(
                measurement.bridge().type(),
                measurement.bridge().location(),
                measurement.simulated(),
                measurement.verdict().orElse(null),
                measurement.timings().stream().map(Figure::of).toList());
    }

    void print(PrintWriter out) {
        String bridge = Table.printable(type + " at " + usb);
        if (figures.isEmpty()) {
            out.println("\nThe " + bridge + " times no pins and drives no display, so there is nothing to measure.");
            return;
        }
        out.println("\nThe " + bridge + ", against " + (simulated ? "the simulator's" : "this computer's") + " clock:");
        Table table = new Table("", "Measured", "Spread", "At least", "At most", "Verdict");
        figures.forEach(figure -> table.row(
                figure.title(),
                time(figure.measuredNs()),
                time(figure.spreadNs()),
                time(figure.leastNs()),
                time(figure.mostNs()),
                figure.kind() == Timing.Kind.ROUND_TRIP ? "-" : Names.of(figure.verdict())));
        table.print(out);
        if (displays == Timing.Verdict.HOLDS) {
            out.println("The displays' timing holds.");
        }
    }

    private static String time(@Nullable Long nanos) {
        if (nanos == null) {
            return "-";
        }
        int exponent = nanos >= 1_000_000 ? 6 : nanos >= 1_000 ? 3 : 0;
        String number = BigDecimal.valueOf(nanos, exponent)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
        return number + (exponent == 6 ? " ms" : exponent == 3 ? " us" : " ns");
    }
}
