package spibench.tools.cli;

import java.util.List;
import java.util.function.Consumer;

/** A report with lists too long to hold in memory. Under {@code --json} they are written as their items are found. */
public interface Listing extends Report {
    /** A list under one key. {@code items} hands each item to the consumer that it is given. */
    record Streamed(String key, Consumer<Consumer<Object>> items) {}

    /** The record that holds the other keys. */
    Object head();

    List<Streamed> lists();
}
