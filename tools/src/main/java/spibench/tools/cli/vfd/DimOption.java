package spibench.tools.cli.vfd;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.devices.vfd.Vfd;

/** The brightness of a command that sets the tube up afresh. */
final class DimOption {
    @Option(
            names = "--dim",
            paramLabel = "LEVEL",
            description = "Brightness, 0 to 255; nothing changes above 240. Default: " + Vfd.USUAL_BRIGHTNESS + ".")
    private @Nullable Integer level;

    boolean isGiven() {
        return level != null;
    }

    int level() {
        return level == null ? Vfd.USUAL_BRIGHTNESS : Vfd.checkDimming(level);
    }
}
