package spibench.devices;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Where spibench keeps its state for one user. The program and the libraries use the same folder. */
public final class StateFolder {
    private StateFolder() {}

    /** The folder under these environment variables. It may not exist yet. */
    public static Path of(Map<String, String> environment) {
        Function<String, Optional<String>> variable =
                name -> Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
        return variable.apply("SPIBENCH_HOME")
                .map(Path::of)
                .or(() -> variable.apply("LOCALAPPDATA")
                        .or(() -> variable.apply("XDG_STATE_HOME"))
                        .map(base -> Path.of(base, "spibench")))
                .orElseGet(() -> Path.of(
                        variable.apply("HOME").orElse(System.getProperty("user.home")), ".local", "state", "spibench"))
                .toAbsolutePath();
    }
}
