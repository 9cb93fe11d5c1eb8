package spibench.tools.cli.lcd;

import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.LcdModel;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.usecase.lcd.LcdSetup;

/** Says which chip is wired. */
final class ChipOptions {
    private static final Pattern VOLTS = Pattern.compile("(?i)(3|3\\.0|3\\.3|5|5\\.0) ?v?");

    @Option(
            names = "--volts",
            paramLabel = "3|5",
            order = 999,
            description = "The chip's supply. At 5 V it is clocked twice as fast. Default: 3, which is safe at both.")
    private String volts = "3";

    static LcdModel model(GlobalOptions global) {
        return global.chip().map(LcdModel::named).orElse(LcdModel.GN1622);
    }

    LcdSetup setup(GlobalOptions global, Optional<Glass> glass) {
        if (!VOLTS.matcher(volts).matches()) {
            throw new InputException("--volts takes 3 or 5, not '" + volts + "'. Use 3 for any supply below 5 V.");
        }
        return new LcdSetup(model(global), glass, volts.startsWith("5"), global.clock());
    }
}
