package spibench.tools.cli;

import java.io.PrintWriter;

/**
 * What a command found or did. Implement it with a record: under {@code --json} its components are the keys, in
 * snake case, and otherwise it prints itself.
 */
public interface Report {
    void print(PrintWriter out);

    /** The record whose components are the keys: this one, or a use case's result that it prints. */
    default Object data() {
        return this;
    }
}
