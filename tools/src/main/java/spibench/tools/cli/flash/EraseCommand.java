package spibench.tools.cli.flash;

import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.Flash;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;

@Command(
        name = "erase",
        description = "Erase the user area, or a range. Bytes outside it are kept.",
        footer = {"  spibench -c gt32l32s0140 flash erase", "  spibench flash erase --offset 0x1800 --length 600"})
final class EraseCommand extends FlashAction {
    @Mixin
    private RangeOptions range;

    @Mixin
    private ChangeOptions change;

    @Override
    Function<FlashSession, Report> prepare(Terminal terminal) {
        Function<Chip, Range> chosen = range.load(Chip::userArea);
        return session -> {
            Flash flash = session.flash();
            return change.apply(flash, flash.blankImage(chosen.apply(flash.chip())), terminal);
        };
    }
}
