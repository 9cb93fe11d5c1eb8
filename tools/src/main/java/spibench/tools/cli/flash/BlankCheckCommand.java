package spibench.tools.cli.flash;

import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.core.InputException;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.Flash;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.flash.FlashSession;

@Command(
        name = "blank-check",
        description = "Check that the user area, or a range, is erased.",
        footer = {"  spibench flash blank-check", "  spibench flash blank-check --offset 64K --length 4K"})
final class BlankCheckCommand extends FlashAction {
    @Mixin
    private RangeOptions range;

    @Override
    Function<FlashSession, Report> prepare(Terminal terminal) {
        Function<Chip, List<Range>> chosen = range.load(Chip::userArea);
        return session -> {
            Flash flash = session.flash();
            List<Range> parts = chosen.apply(flash.chip());
            if (parts.get(0).isEmpty()) {
                throw new InputException(
                        "The " + flash.chip() + " has no user area. Choose a range with --offset and --length.");
            }
            parts.forEach(flash::blankCheck);
            return RangeReport.of(
                    flash, parts, "The " + flash.chip() + " is blank at " + RangeReport.inWords(parts) + ".");
        };
    }
}
