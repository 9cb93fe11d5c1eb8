package spibench.tools.usecase.connect;

import java.nio.file.Path;
import java.util.Optional;
import spibench.bridge.Wiring;

/**
 * Where a job runs.
 *
 * @param programmer the text that names the bridge; empty for the one bridge that is plugged in
 * @param home the folder for stored state
 */
public record Target(Optional<String> programmer, Wiring wiring, Optional<Path> trace, Path home) {

    /** Present for the simulator. */
    public Optional<SimSpec> simulator() {
        return programmer.flatMap(SimSpec::parse);
    }
}
