package spibench.tools.cli.lcd;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.LcdModule;
import spibench.tools.cli.GlobalOptions;
import spibench.tools.usecase.lcd.LcdChoice;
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

    @Option(
            names = "--bias",
            paramLabel = "1/2|1/3",
            order = 998,
            description = "An HT1621's bias. Default: that of the glass map, or else 1/3.")
    private @Nullable String bias;

    @Option(
            names = "--coms",
            paramLabel = "2|3|4",
            order = 998,
            description = "How many COM lines an HT1621's glass has. Default: as in the glass map, or else 4.")
    private @Nullable Integer coms;

    LcdChoice choice(GlobalOptions global) {
        return new LcdChoice(global.chip().map(LcdModel::named), Optional.ofNullable(bias), Optional.ofNullable(coms));
    }

    LcdSetup setup(GlobalOptions global, LcdModule module, Optional<Glass> glass) {
        if (!VOLTS.matcher(volts).matches()) {
            throw new InputException("--volts takes 3 or 5, not '" + volts + "'. Use 3 for any supply below 5 V.");
        }
        return new LcdSetup(module, glass, volts.startsWith("5"), global.clock());
    }
}
