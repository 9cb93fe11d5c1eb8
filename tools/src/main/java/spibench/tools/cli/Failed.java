package spibench.tools.cli;

import java.io.PrintWriter;
import spibench.core.SpibenchException;

/** A failure that has more to show than its message, such as a test's steps or the address of a mismatch. */
public record Failed(Report details, SpibenchException failure) implements Report {
    @Override
    public void print(PrintWriter out) {
        details.print(out);
    }
}
