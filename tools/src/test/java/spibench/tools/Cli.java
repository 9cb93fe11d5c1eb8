package spibench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import spibench.tools.cli.Terminal;

/** Runs command lines inside the test's process, with a state folder of their own. */
public final class Cli {
    private final Path home;

    /** What a user would see. */
    public record Result(int status, String out, String err) {
        public JsonObject json() {
            return JsonParser.parseString(out).getAsJsonObject();
        }

        /** Fails unless the exit code is this one. */
        public Result exits(int expected) {
            assertThat(status).as("exit code; output:%n%s%s", out, err).isEqualTo(expected);
            assertThat(err).doesNotContain("\tat ");
            return this;
        }
    }

    public Cli(Path home) {
        this.home = home;
    }

    /** Runs without a terminal. Each argument is one word. */
    public Result run(Object... words) {
        return run("", false, words);
    }

    /** Runs as on a terminal at which the user types these lines. */
    public Result answering(String typed, Object... words) {
        return run(typed, true, words);
    }

    private Result run(String typed, boolean interactive, Object[] words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new BufferedReader(new StringReader(typed)),
                new PrintWriter(out),
                new PrintWriter(err),
                Map.of("SPIBENCH_HOME", home.toString()),
                interactive);
        try {
            int status = Program.run(Stream.of(words).map(Object::toString).toList(), terminal);
            return new Result(status, out.toString(), err.toString());
        } finally {
            terminal.finish();
        }
    }
}
