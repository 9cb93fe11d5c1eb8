package spibench.tools.cli.flash;

import java.io.PrintWriter;
import spibench.devices.Range;
import spibench.devices.flash.Flash;
import spibench.tools.cli.Report;

/** A range of a chip that was read or checked; {@code summary} is the sentence for people. */
record RangeReport(String chip, int address, int length, long clockHz, String summary) implements Report {
    static RangeReport of(Flash flash, Range range, String summary) {
        return new RangeReport(
                flash.chip().name(),
                range.start(),
                range.length(),
                flash.clock().hertz(),
                summary);
    }

    @Override
    public void print(PrintWriter out) {
        out.println(summary);
    }
}
