package spibench.tools.usecase.connect;

import java.nio.file.Path;
import java.util.Optional;
import spibench.bridge.Wiring;
import spibench.core.InputException;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.cli.Terminal;

/**
 * Where a job runs.
 *
 * @param programmer the text that names the bridge; empty for the one bridge that is plugged in
 * @param home the folder for stored state
 */
public record Target(Optional<String> programmer, Wiring wiring, Optional<Path> trace, Path home) {
    public static Target of(GlobalOptions global, Terminal terminal) {
        if (global.programmers().size() > 1) {
            throw new InputException("This command uses one bridge, but -p is given "
                    + global.programmers().size() + " times. Give it once.");
        }
        return new Target(global.programmers().stream().findFirst(), global.wiring(), global.trace(), terminal.home());
    }

    /** Present for the simulator. */
    public Optional<SimSpec> simulator() {
        return programmer.flatMap(SimSpec::parse);
    }
}
