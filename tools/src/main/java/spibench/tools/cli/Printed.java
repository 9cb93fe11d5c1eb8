package spibench.tools.cli;

import java.io.PrintWriter;

/** The outcome of a command that printed all that it had to say while it ran. Nothing is added, even under {@code --json}. */
public record Printed() implements Report {
    @Override
    public void print(PrintWriter out) {}
}
