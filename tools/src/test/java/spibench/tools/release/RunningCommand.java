package spibench.tools.release;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import spibench.tools.Program;
import spibench.tools.cli.Terminal;

/** A command on a thread of its own, so that a server can be asked things and then stopped. */
record RunningCommand(Terminal terminal, StringWriter out, StringWriter err, CompletableFuture<Integer> status) {
    static RunningCommand start(Path home, List<String> words, String input) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new BufferedReader(new StringReader(input)),
                new PrintWriter(out),
                new PrintWriter(err),
                Map.of("SPIBENCH_HOME", home.toString()),
                false);
        return new RunningCommand(
                terminal,
                out,
                err,
                CompletableFuture.supplyAsync(() -> Program.run(words, terminal), work -> new Thread(work).start()));
    }

    /** Returns the exit code. */
    int awaitEnd() {
        try {
            return status.orTimeout(Tour.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        } finally {
            terminal.cancel();
            terminal.finish();
        }
    }
}
