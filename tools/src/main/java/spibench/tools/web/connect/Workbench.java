package spibench.tools.web.connect;

import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import spibench.bridge.Wiring;
import spibench.bridge.discovery.Bridges;
import spibench.core.FailureCode;
import spibench.core.Frequency;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.tools.usecase.connect.SimSpec;
import spibench.tools.usecase.connect.Target;
import spibench.tools.web.http.Query;

/**
 * The bridges that the server was started with. A request only chooses among them, so its text never reaches a file, a
 * serial device or a host.
 *
 * @param programmers none for the bridges that are plugged in
 * @param home the folder for stored state
 */
public record Workbench(List<String> programmers, Wiring wiring, Optional<Frequency> clock, Path home) {
    /** The bridge in the request's query. It may be left out if there is only one. */
    public Target target(Context context) {
        Optional<String> asked = Query.of(context).value("bridge");
        if (asked.isPresent() && !bridges().contains(asked.get())) {
            throw new SpibenchException(
                    FailureCode.BRIDGE_ABSENT,
                    Message.of("That is not one of this server's bridges. Plug it in, or choose another."));
        }
        if (asked.isEmpty() && programmers.size() > 1) {
            throw new SpibenchException(
                    FailureCode.BRIDGE_AMBIGUOUS,
                    Message.of(
                            "This server has several bridges. Choose one of: {bridges}.",
                            String.join(", ", bridges())));
        }
        return asked.isPresent() ? targetOf(asked) : anyTarget();
    }

    /** The first bridge, for what is the same on all. */
    public Target anyTarget() {
        return targetOf(programmers.stream().findFirst());
    }

    public boolean isSimulated() {
        return programmers.stream().anyMatch(text -> SimSpec.parse(text).isPresent());
    }

    /** The bridges that were named, or else those that are plugged in now. */
    public List<String> bridges() {
        return programmers.isEmpty()
                ? Bridges.list().stream().map(Bridges::specOf).toList()
                : programmers;
    }

    private Target targetOf(Optional<String> programmer) {
        return new Target(programmer, wiring, Optional.empty(), home);
    }
}
