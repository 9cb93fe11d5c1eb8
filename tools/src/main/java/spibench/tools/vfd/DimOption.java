package spibench.tools.vfd;

import picocli.CommandLine.Option;
import spibench.devices.vfd.Vfd;

/** The brightness of a command that sets the tube up afresh. */
final class DimOption {
    @Option(
            names = "--dim",
            paramLabel = "LEVEL",
            description = "Brightness, 0 to 255; nothing changes above 240. Default: ${DEFAULT-VALUE}.")
    private int level = Vfd.USUAL_BRIGHTNESS;

    int level() {
        return Vfd.checkDimming(level);
    }
}
